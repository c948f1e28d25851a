// The outcome of `--write`: the new texts, and what was and was not checked.

/** A part of the report. Paths are relative to the current folder. */
export interface Checks {
  /** The checkers that ran on the edits. */
  checkers: string[];
  /** The changed files in which no type checker would have seen an error. */
  uncheckedFiles: string[];
  /** The folders of the packages that read the built declarations of a changed package, and so did not see the edits. */
  uncheckedPackages: string[];
  /** The checkers that failed before any edit, and may have stopped early. */
  incompleteChecks: { checker: string; error: string }[];
}

export interface Outcome {
  /** By absolute path. */
  texts: Map<string, string>;
  checks: Checks;
}

export function noChecks(): Checks {
  return { checkers: [], uncheckedFiles: [], uncheckedPackages: [], incompleteChecks: [] };
}

function list(names: string[]): string {
  return new Intl.ListFormat("en-GB").format(names);
}

/** Says "No new errors" only if every checker ran to its end, and a type checker saw the edits. */
export function describeChecks(report: Checks & { changedFiles: string[] }): string[] {
  const { checkers, changedFiles, uncheckedFiles, uncheckedPackages, incompleteChecks } = report;
  const lines = incompleteChecks.map(
    ({ checker, error }) =>
      `The check is incomplete: ${checker} failed before any edit, and may have stopped early.\n  ${error}`,
  );
  if (uncheckedPackages.length > 0)
    lines.push(
      "These packages are unchecked, because they read the built declarations of a changed package. " +
        `Build it, and then check them:\n  ${uncheckedPackages.join("\n  ")}`,
    );
  if (lines.length === 0 && uncheckedFiles.length < changedFiles.length)
    lines.push(`No new errors from ${list(checkers)}.`);
  if (uncheckedFiles.length > 0)
    lines.push(
      `These changed files are unchecked, because no type checker reports errors in them:\n  ${uncheckedFiles.join("\n  ")}`,
    );
  return lines;
}
