// Edits are tried in place, since that is where any type checker looks. The journal is how they are undone, whatever
// ends the command: by the command itself, by a second process that outlives it, or by the next run.

import { spawn } from "node:child_process";
import type { ChildProcess } from "node:child_process";
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { uptime } from "node:os";
import { join, relative, resolve } from "node:path";
import { attempt } from "../../../shared/advice/imports/resolver.ts";
import { replaceText } from "../../write-file.ts";

const FOLDER = ".enumsmith-migrate";
const RECORD = join(FOLDER, "journal.json");

interface Entry {
  /** Relative, with its links resolved. */
  path: string;
  backup: string;
  /** Of each text that the command gave the file. Any other text is the user's, and stays. */
  digests: string[];
}

interface Record {
  pid: number;
  entries: Entry[];
  temporary: string[];
}

function digestOf(content: string | Buffer): string {
  return createHash("sha256").update(content).digest("hex");
}

function readRecord(): Record | undefined {
  return attempt(() => JSON.parse(fs.readFileSync(RECORD, "utf8")) as Record);
}

/** Without its record, the rest of the folder means nothing. */
function discard({ temporary }: Record): void {
  for (const path of [...temporary, RECORD]) fs.rmSync(path, { force: true });
  attempt(() => fs.rmSync(FOLDER, { recursive: true, force: true }));
}

/** A rename needs no room on the disk. Gives the files that the user has saved since, which are left alone. */
function undo(record: Record): string[] {
  const saved = record.entries.filter(({ path, backup, digests }) => {
    const [now, before] = [path, backup].map((file) => attempt(() => digestOf(fs.readFileSync(file))));
    if (!before || now === before) return false;
    if (!digests.includes(now!)) return true;
    try {
      fs.renameSync(backup, path);
    } catch {
      // It is on another disk.
      fs.copyFileSync(backup, path);
    }
    // A build goes by the time, and may have seen the edit.
    attempt(() => fs.utimesSync(path, new Date(), new Date()));
    return false;
  });
  discard(record);
  return saved.map(({ path }) => path);
}

function isRunning({ pid }: Record): boolean {
  const isSinceBoot = Date.now() - fs.statSync(RECORD).mtimeMs < uptime() * 1000;
  return isSinceBoot && pid !== process.pid && !!attempt(() => process.kill(pid, 0));
}

/** Undoes what a run left unfinished, and says whether there was one. */
export function recover(): boolean {
  const record = readRecord();
  if (record && isRunning(record))
    throw new Error(`enumsmith migrate is already running here, as process ${record.pid}`);
  if (record) undo(record);
  return !!record;
}

/** The second process. Its standard input ends when the command does. */
export function guard(pid: number): void {
  process.stdin.resume().on("close", () => {
    const record = readRecord();
    if (record?.pid === pid) undo(record);
  });
}

export class Journal {
  readonly #record: Record = { pid: process.pid, entries: [], temporary: [] };
  readonly #entries = new Map<string, Entry>();
  /** What each edited file holds now. */
  readonly #current = new Map<string, string>();
  #guardian: ChildProcess | undefined;

  constructor(readonly originalOf: (path: string) => string) {}

  begin(): void {
    fs.rmSync(FOLDER, { recursive: true, force: true });
    fs.mkdirSync(FOLDER);
    fs.writeFileSync(join(FOLDER, ".gitignore"), "*\n");
    this.#save();
    const env = { ...process.env, ENUMSMITH_GUARD: String(process.pid) };
    this.#guardian = spawn(process.execPath, [process.argv[1], "migrate"], {
      env,
      detached: true,
      windowsHide: true,
      stdio: ["pipe", "ignore", "ignore"],
    });
    this.#guardian.on("error", () =>
      console.error("warning: after a crash, run the command again to undo its edits."),
    );
  }

  /** A path for a file that lasts as long as the journal. */
  scratch(name: string): string {
    return resolve(FOLDER, name);
  }

  /** Writes a file that has to be at a certain place, for as long as the journal lasts. */
  writeTemporary(path: string, text: string): void {
    this.#record.temporary.push(path);
    this.#save();
    fs.writeFileSync(path, text);
  }

  /** Gives these files these texts, and every other its original. Throws if a file cannot be written. */
  apply(texts: Map<string, string>): void {
    const steps = [...new Set([...this.#current.keys(), ...texts.keys()])]
      .map((path) => ({
        path,
        from: this.#current.get(path) ?? this.originalOf(path),
        to: texts.get(path) ?? this.originalOf(path),
      }))
      .filter(({ from, to }) => from !== to);
    for (const { path, to } of steps) this.#entryOf(path).digests.push(digestOf(to));
    this.#save();
    for (const { path, from, to } of steps) {
      if (!replaceText({ path: relative(".", path), text: from }, to)) throw new Error("no file was changed");
      this.#current.set(path, to);
    }
  }

  keep(): void {
    discard(this.#record);
    this.#guardian?.kill();
  }

  /** Gives the files that the user has saved in the meantime. */
  undo(): string[] {
    const saved = undo(this.#record);
    this.#guardian?.kill();
    return saved;
  }

  #entryOf(file: string): Entry {
    let entry = this.#entries.get(file);
    if (entry) return entry;
    entry = {
      path: relative(".", fs.realpathSync(file)),
      backup: join(FOLDER, String(this.#entries.size)),
      digests: [],
    };
    try {
      // A file is replaced and never written to, so a second link keeps the original.
      fs.linkSync(entry.path, entry.backup);
    } catch {
      fs.copyFileSync(entry.path, entry.backup);
    }
    this.#entries.set(file, entry);
    this.#record.entries.push(entry);
    return entry;
  }

  #save(): void {
    fs.writeFileSync(`${RECORD}.new`, JSON.stringify(this.#record), { flush: true });
    fs.renameSync(`${RECORD}.new`, RECORD);
  }
}
