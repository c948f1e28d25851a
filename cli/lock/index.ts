import { dirname } from "node:path";
import { ExitCode, reportFailure } from "../exit-code.ts";
import { readAndPlan, showDiagnostics } from "../read-file.ts";
import { finishWritesOnSignal, handleSignals } from "../signals.ts";
import { Coverage } from "./coverage.ts";
import { writeLockFile } from "./file/index.ts";
import { filesToShow, reviewPackages } from "./review.ts";
import type { PackageReview } from "./review.ts";

interface Flags {
  accept: string[];
  options: object;
}

/** Accepting is the one step that can lose data, so a key must stand for exactly one entry. */
function checkAccepted(key: string, reviews: PackageReview[]): void {
  const breaking = reviews.filter(({ verdicts }) =>
    verdicts.some((verdict) => verdict.key === key && verdict.isBreaking),
  );
  if (breaking.length > 1) {
    const folders = breaking.map(({ lockFile }) => `'${dirname(lockFile.path)}'`).join(" and ");
    reportFailure(
      `${key} has breaking changes in the packages ${folders}. Name the files of one package at a time.`,
    );
  } else if (
    !reviews.some(
      ({ lockFile, verdicts }) => lockFile.lock.has(key) || verdicts.some((verdict) => verdict.key === key),
    )
  ) {
    reportFailure(`cannot accept '${key}': no stored declaration or lock entry has that key`);
  }
}

function record({ lockFile, verdicts }: PackageReview): void {
  const updated = new Map(lockFile.lock);
  for (const verdict of verdicts) updated.set(verdict.key, verdict.updated);
  if (!writeLockFile(lockFile, updated)) return;
  console.log(`${lockFile.text === undefined ? "Created" : "Updated"} ${lockFile.path}:`);
  for (const { key, changes, isBreaking } of verdicts) {
    if (isBreaking) console.log(`  ${key}: accepted its breaking changes`);
    for (const change of changes) console.log(`  ${key}: ${change}`);
  }
}

export async function lock(globs: string[], flags: Flags): Promise<void> {
  const coverage = new Coverage();
  for (const path of coverage.findFiles(globs)) {
    const file = readAndPlan(path, flags.options);
    if (file.hasFailed) showDiagnostics(file, console.error);
    coverage.add(file);
  }
  const reviews = reviewPackages(coverage.lockedPackages(), coverage, flags.options);
  // After a failure, the key may be in the file that could not be read.
  if (!process.exitCode) for (const key of flags.accept) checkAccepted(key, reviews);
  const refused = filesToShow(reviews, ({ key, isBreaking }) => isBreaking && !flags.accept.includes(key));
  for (const file of refused) showDiagnostics(file, console.error);
  if ((process.exitCode ?? ExitCode.Success) !== ExitCode.Success)
    return console.error("Nothing was written.");

  if (reviews.length === 0)
    console.log('There is nothing to lock. Add the option "stored" to an annotation.');
  finishWritesOnSignal();
  for (const review of reviews) {
    if (review.verdicts.length > 0) record(review);
    else console.log(`${review.lockFile.path} is up to date.`);
  }
  await handleSignals();
}
