// Edits are tried in place, because that is where every checker looks. The originals are kept in memory.

import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { constants } from "node:os";
import { relative } from "node:path";
import { attempt } from "../../shared/host/files.ts";
import { STOP_SIGNALS } from "../signals.ts";
import { replaceText } from "../write-file.ts";
import { clearProgress } from "./progress.ts";
import { stopCommand } from "./verify/run.ts";

const SIGNALS = [...STOP_SIGNALS, "SIGQUIT"] as const;

export class WorkingTree {
  /** The text that each written file was last given. */
  readonly #written = new Map<string, string>();
  readonly #temporary: string[] = [];

  constructor(readonly originalOf: (path: string) => string) {}

  /** Gives these files these texts, and every other file its original. Throws if a file cannot be written. */
  apply(texts: Map<string, string>): void {
    for (const path of new Set([...this.#written.keys(), ...texts.keys()])) {
      if (!this.#write(path, texts.get(path) ?? this.originalOf(path)))
        throw new Error("the edits were reverted");
    }
  }

  /** Writes a file that is deleted when `transact` ends. */
  writeTemporary(path: string, text: string): void {
    this.#temporary.push(path);
    writeFileSync(path, text);
  }

  /** Keeps what `work` has applied only if it ends without an error or a signal. */
  async transact<Result>(work: () => Promise<Result>): Promise<Result> {
    const interrupt = (signal: NodeJS.Signals): void => {
      stopCommand();
      this.#deleteTemporary();
      console.error(this.#restore() ? "Stopped. No file was changed." : "Stopped.");
      process.exit(128 + constants.signals[signal]);
    };
    for (const signal of SIGNALS) process.on(signal, interrupt);
    try {
      return await work();
    } catch (error) {
      this.#restore();
      throw error;
    } finally {
      this.#deleteTemporary();
      for (const signal of SIGNALS) process.off(signal, interrupt);
    }
  }

  #write(path: string, text: string): boolean {
    const current = this.#written.get(path) ?? this.originalOf(path);
    if (text !== current && !replaceText({ path: relative(".", path), text: current }, text)) return false;
    this.#written.set(path, text);
    return true;
  }

  /** Puts the originals back, and returns whether all are. A file that the user has saved meanwhile is left alone. */
  #restore(): boolean {
    clearProgress();
    const failed = [...this.#written.keys()].filter((path) => {
      const isOriginal = attempt(() => readFileSync(path, "utf8")) === this.originalOf(path);
      return !isOriginal && !this.#write(path, this.originalOf(path));
    });
    for (const path of failed)
      console.error(
        `warning: ${relative(".", path)} may still have an unchecked edit. Review it with git diff.`,
      );
    return failed.length === 0;
  }

  #deleteTemporary(): void {
    for (const path of this.#temporary) rmSync(path, { force: true });
  }
}
