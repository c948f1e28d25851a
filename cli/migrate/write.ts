// `--write`: makes the changes that the project's type checker accepts, or none.

import { accessSync, constants as fileConstants, statSync } from "node:fs";
import { constants } from "node:os";
import { dirname, relative } from "node:path";
import { memoize } from "../../shared/advice/imports/memoize.ts";
import { attempt } from "../../shared/advice/imports/resolver.ts";
import { count } from "../count.ts";
import { ExitCode, exitWith } from "../exit-code.ts";
import { pathsOf } from "./change.ts";
import type { Change } from "./change.ts";
import { formatterFor } from "./formatter.ts";
import { Checker } from "./judge/checker.ts";
import { Journal } from "./judge/journal.ts";
import { stopChecker } from "./judge/output.ts";
import { settle } from "./judge/settle.ts";
import { installed } from "./packages.ts";
import type { Plan } from "./plan.ts";
import { clearProgress, showProgress } from "./progress.ts";
import { unrestorable } from "./restorable.ts";

export interface Written {
  /** By absolute path. */
  texts: Map<string, string>;
  checkers: string[];
  /** The changed files that no checker reads. */
  unchecked: string[];
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

function isWritable(path: string): boolean {
  return !!attempt(() => (accessSync(path, fileConstants.W_OK), statSync(path).mode & 0o222));
}

function leaveOutUnwritable(plan: Plan, isForced: boolean): void {
  const paths = [...new Set(plan.changes.flatMap(pathsOf))];
  const unsafe = isForced ? new Map<string, string>() : unrestorable(paths);
  const hindrance = memoize((path: string) => {
    const name = relative(".", path);
    if (unsafe.has(path)) return `${name} ${unsafe.get(path)}. Commit it, or add --force`;
    if (!isWritable(path)) return `${name} is read-only`;
    return installed("enumsmith", dirname(path))
      ? undefined
      : `${name} cannot import enumsmith. Install it there`;
  });
  const before = plan.changes.length;
  plan.leaveOut((change) => pathsOf(change).map(hindrance).find(Boolean));
  if (plan.changes.length < before) exitWith(ExitCode.Usage);
}

/** Keeps what `work` did to the files only if it ends well. */
async function transact<Result>(journal: Journal, work: () => Promise<Result>): Promise<Result> {
  const undo = (): void => {
    clearProgress();
    for (const path of journal.undo())
      console.error(`warning: ${path} was saved during the run, and may hold some of the edits.`);
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    stopChecker();
    undo();
    console.error("Stopped. No file was changed.");
    process.exit(128 + constants.signals[signal]);
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    journal.begin();
    const result = await work();
    journal.keep();
    return result;
  } catch (error) {
    undo();
    throw error;
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}

/** Afterwards the plan has only the changes that were made. `files` are all that were read. */
export async function write(
  plan: Plan,
  files: string[],
  flags: { verify?: string; force?: boolean },
): Promise<Written> {
  leaveOutUnwritable(plan, !!flags.force);
  if (plan.changes.length === 0) return { texts: new Map(), checkers: [], unchecked: [] };
  const originalOf = (path: string): string => plan.project.fileAt(path).text;
  const formatter = memoize((path: string) => formatterFor(path, originalOf(path)));
  const journal = new Journal(originalOf);
  const make = async (changes: Change[]): Promise<Map<string, string>> => {
    const texts = await plan.textsWith(changes, true);
    for (const [path, text] of texts) {
      showProgress(`Formatting ${relative(".", path)}`, true);
      texts.set(path, await formatter(path)(text));
    }
    journal.apply(texts);
    return texts;
  };

  return transact(journal, async () => {
    const checker = new Checker(journal, [...new Set(plan.changes.flatMap(pathsOf))]);
    await (flags.verify ? checker.useCommand(flags.verify) : checker.useInstalled(files));
    let round = 0;
    const { accepted, refused } = await settle(plan.changes, async (changes) => {
      await make(changes);
      showProgress(`Type-checking ${count(changes.length, "edit")} (round ${++round})`);
      return checker.newErrors();
    });
    const texts = await make(accepted);
    plan.leaveOut((change) => {
      const error = refused.get(change);
      const where =
        error?.path && relative(".", error.path) !== change.place.file
          ? ` in ${relative(".", error.path)}`
          : "";
      return (
        error &&
        `taken back, since the type checker then says${where}: ${error.message.replace(/^error /, "")}`
      );
    });
    return {
      texts,
      checkers: [...checker.names],
      unchecked: [...checker.unchecked].filter((path) => texts.has(path)),
    };
  });
}
