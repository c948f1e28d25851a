// Finds the edited files that may have caused a new problem, without running a checker again.

import { realpathSync } from "node:fs";
import { normalize, resolve, sep } from "node:path";
import { attempt } from "../../../shared/host/files.ts";
import { pathsOf } from "../change.ts";
import type { Plan } from "../plan.ts";

const IMPORT = /\b(?:from|import|import\s*\(|require\s*\()\s*["']([^"'\n]+)["']/g;

export function realPath(path: string): string {
  return attempt(() => realpathSync.native(path)) ?? path;
}

/** The specifiers of a file's imports, those of types too. */
export function importsOf(plan: Plan, path: string): string[] {
  return [...plan.project.fileAt(path).text.matchAll(IMPORT)].map(([, specifier]) => specifier);
}

/** A task runner prints its own words before a path, and the path is then relative to some package. */
export function pathsNamedBy(printed: string, cwd: string, plan: Plan): string[] {
  const path = realPath(resolve(cwd, printed));
  if (!plan.project.fileAt(path).failure) return [path];
  const ending = sep + normalize(printed.split(/:\s+/).at(-1)!);
  return plan.allPaths.filter((candidate) => candidate.endsWith(ending));
}

/** The `targets` that are the fewest imports away from `start`. */
function nearestImported(plan: Plan, start: string[], targets: Set<string>): string[] {
  const seen = new Set(start);
  for (let level = start; level.length > 0;) {
    const found = level.filter((path) => targets.has(path));
    if (found.length > 0) return found;
    level = level
      .flatMap((path) => importsOf(plan, path).flatMap((name) => plan.project.open(path, name)?.path ?? []))
      .filter((path) => !seen.has(path) && seen.add(path));
  }
  return [];
}

/** The files with the problem if they are edited, or else the nearest edited files that they import. */
export function filesToRevert(plan: Plan, withProblem: string[]): string[] {
  const edited = new Set(plan.changes.flatMap(pathsOf));
  if (withProblem.some((path) => edited.has(path))) return withProblem;
  // A file that only gains an annotation or an export is seldom the cause.
  const rewritten = nearestImported(plan, withProblem, new Set(plan.changes.map((one) => pathsOf(one)[0])));
  return rewritten.length > 0 ? rewritten : nearestImported(plan, withProblem, edited);
}
