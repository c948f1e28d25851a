// Runs the project's checkers before and after the edits, and reverts the files that get new problems.

import { relative, resolve } from "node:path";
import { groupBy } from "../../group-by.ts";
import { pathsOf } from "../change.ts";
import type { Change } from "../change.ts";
import type { Outcome } from "../outcome.ts";
import type { Plan } from "../plan.ts";
import type { WorkingTree } from "../working-tree.ts";
import { filesToRevert, pathsNamedBy } from "./blame.ts";
import { Checker } from "./checker.ts";
import { findCoverage, findUncheckedPackages } from "./coverage.ts";
import { eslintCheckers } from "./eslint.ts";
import { nativeLinters } from "./native-linters.ts";
import { findTypeCheckers, whyNoTypeChecker } from "./type-checkers.ts";

/** One before any edit, one with planted errors, one with all the edits, and one after each of three rounds of reverts. */
const MAX_RUNS = 6;

async function startCommand(command: string): Promise<Checker> {
  const checker = new Checker(command, { words: command, cwd: resolve() }, `"${command}"`);
  await checker.runBaseline();
  return checker;
}

function requireTypeChecker(checkers: Checker[], edited: string[]): void {
  const typeScriptFile = edited.find((path) => /\.[cm]?tsx?$/.test(path));
  const [first] = checkers;
  if (checkers.some(({ canRun }) => canRun) || !(first || typeScriptFile)) return;
  const reason = first
    ? `${first.label} fails before any edit: ${first.firstError.replace(/\.$/, "")}`
    : whyNoTypeChecker(typeScriptFile!);
  throw new Error(
    `no type checker could run, so nothing was changed: ${reason}. Name one with --verify "<command>"`,
  );
}

/** A new problem. `path` is absent if the checker names no file, or several files fit the name. */
interface Rejection {
  checker: string;
  path?: string;
  message: string;
}

function describe({ checker, path, message }: Rejection, change: Change): string {
  const where = path && path !== pathsOf(change)[0] ? ` in ${relative(".", path)}` : "";
  return `because ${checker} reports a new problem${where}: ${message}`;
}

/** Drops from the plan the changes that may have caused a new problem, and returns whether there was one. */
async function revertRejected(plan: Plan, checkers: Checker[], round: number): Promise<boolean> {
  const byBlamedFile = new Map<string, Rejection>();
  let first: Rejection | undefined;
  for (const checker of checkers) {
    const problems = await checker.newProblems(`on the edits (round ${round})`);
    for (const [file, [{ message }]] of groupBy(problems, (problem) => problem.file)) {
      const paths = file ? pathsNamedBy(file, checker.command.cwd, plan) : [];
      const rejection = { checker: checker.name, path: paths.length === 1 ? paths[0] : undefined, message };
      first ??= rejection;
      for (const path of filesToRevert(plan, paths))
        if (!byBlamedFile.has(path)) byBlamedFile.set(path, rejection);
    }
  }
  if (!first) return false;
  const revertsAll = byBlamedFile.size === 0 || checkers.some(({ runs }) => runs >= MAX_RUNS);
  plan.leaveOut((change) => {
    const blamed = pathsOf(change).find((path) => byBlamedFile.has(path));
    if (blamed) return `reverted, ${describe(byBlamedFile.get(blamed)!, change)}`;
    return revertsAll ? `reverted with all other edits, ${describe(first, change)}` : undefined;
  });
  return true;
}

/** `textsOfPlan` gives the new texts for the changes that the plan has at that time. Those that pass are left in `tree`. */
export async function verifyEdits(
  plan: Plan,
  tree: WorkingTree,
  textsOfPlan: () => Promise<Map<string, string>>,
  command: string | undefined,
): Promise<Outcome> {
  const edited = [...new Set(plan.changes.flatMap(pathsOf))];
  const typeCheckers = command
    ? [await startCommand(command)]
    : await findTypeCheckers(edited, plan.allPaths, tree);
  requireTypeChecker(typeCheckers, edited);
  const linters = [...eslintCheckers(edited), ...nativeLinters(edited)];
  for (const linter of linters) await linter.runBaseline();
  const found = [...typeCheckers, ...linters];
  const checkers = found.filter(({ canRun }) => canRun);
  const coverage = await findCoverage(
    typeCheckers.filter(({ canRun }) => canRun),
    edited,
    tree,
  );

  let texts: Map<string, string>;
  let round = 0;
  do {
    texts = await textsOfPlan();
    tree.apply(texts);
  } while (texts.size > 0 && (await revertRejected(plan, checkers, ++round)));

  const changed = [...texts.keys()].sort();
  const covered = new Set([...coverage.values()].flat());
  // A command of several steps stops at the first that fails. After a syntax error, tsc looks for no type errors.
  const mayHaveStopped = (checker: Checker): boolean =>
    !checker.canRun ||
    (checker.baseline.hasFailed &&
      coverage.has(checker) &&
      (!!command || coverage.get(checker)!.length === 0));
  return {
    texts,
    checks: {
      checkers: [...new Set(checkers.map(({ name }) => name))],
      uncheckedFiles: changed.filter((path) => !covered.has(path)).map((path) => relative(".", path)),
      uncheckedPackages: findUncheckedPackages(plan, changed, typeCheckers),
      incompleteChecks: found
        .filter(mayHaveStopped)
        .map(({ label, firstError }) => ({ checker: label, error: firstError })),
    },
  };
}
