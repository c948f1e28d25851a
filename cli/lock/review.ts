// Compares the stored declarations of each covered package with its lock file, for `check` and `lock`.

import {
  breakingChange,
  notLocked,
  sharedLockKey,
  staleLock,
} from "../../shared/core/diagnostics/catalogue/stored.ts";
import type { Problem } from "../../shared/core/diagnostics/problem.ts";
import { Diagnostic, Report } from "../../shared/core/diagnostics/report.ts";
import type { Range } from "../../shared/core/text/source.ts";
import { addDiagnostics, emptyFile } from "../read-file.ts";
import type { ReadFile } from "../read-file.ts";
import { commandFor } from "../setup/package-manager.ts";
import { compare } from "./compare/index.ts";
import type { AnnotatedFile, Coverage } from "./coverage.ts";
import { findDeclarations } from "./declarations.ts";
import type { Declaration, Declarations } from "./declarations.ts";
import { emptyEntry, retireAll } from "./entry.ts";
import type { LockEntry } from "./entry.ts";
import { explainBreaks } from "./explain.ts";
import { readLockFile } from "./file/index.ts";
import type { LockFile } from "./file/index.ts";
import { inWords } from "./words.ts";

/** A diagnostic, with the file that it is shown in. */
export interface Finding {
  file: { path: string; text: string };
  diagnostic: Diagnostic;
}

/** A key whose entry is not current. */
export interface Verdict {
  key: string;
  updated: LockEntry;
  changes: string[];
  isBreaking: boolean;
  /** The errors if it is breaking, and otherwise the warning `stale-lock`. */
  findings: Finding[];
}

export interface PackageReview {
  lockFile: LockFile;
  verdicts: Verdict[];
  /** Errors that `--accept` cannot settle. */
  errors: Finding[];
  failedFiles: ReadFile[];
}

const findingAt = (file: Finding["file"], range: Range, problem: Problem): Finding => ({
  file,
  diagnostic: new Diagnostic(problem, range),
});

class Reviewer {
  private command?: string;

  constructor(
    private readonly folder: string,
    private readonly lockFile: LockFile,
    private readonly declarations: Declarations,
  ) {}

  private get lockCommand(): string {
    return (this.command ??= commandFor("lock", this.folder));
  }

  private breaking(key: string, effect: string, fix: string): Problem {
    return breakingChange(effect, fix, `${this.lockCommand} --accept ${key}`);
  }

  private ofStored(key: string, { file, fileInPackage, model }: Declaration): Verdict | undefined {
    const entry = this.lockFile.lock.get(key);
    const comparison = compare(entry ?? emptyEntry(), model, fileInPackage);
    const { updated, changes, breaks } = comparison;
    if (breaks.length > 0) {
      const findings = explainBreaks(comparison).map(({ effect, fix, range }) =>
        findingAt(file, range, this.breaking(key, effect, fix)),
      );
      return { key, updated, changes, isBreaking: true, findings };
    }
    if (changes.length === 0) return undefined;
    const warning = entry
      ? staleLock(key, inWords(changes), this.lockCommand)
      : notLocked(key, this.lockCommand);
    return {
      key,
      updated,
      changes,
      isBreaking: false,
      findings: [findingAt(file, model.nameRange, warning)],
    };
  }

  /** A stored declaration that is not locked, and has some member of an entry. */
  private likelyRename(entry: LockEntry): string | undefined {
    for (const [key, [{ model }]] of this.declarations.stored) {
      if (!this.lockFile.lock.has(key) && model.members.some(({ name }) => entry.members.has(name)))
        return key;
    }
    return undefined;
  }

  private whyMissing(key: string, entry: LockEntry): Finding {
    const { path, text, keyRanges } = this.lockFile;
    const unstored = this.declarations.unstored.get(key);
    if (unstored) {
      const effect = `${key} is locked but no longer has the option stored, so changes that break its stored data would go unnoticed.`;
      const fix = `Add stored=${entry.forms.join()} to its annotation. If it is no longer stored anywhere, confirm that with --accept.`;
      return findingAt(unstored.file, unstored.model.nameRange, this.breaking(key, effect, fix));
    }
    const newKey = this.likelyRename(entry);
    const effect = `The stored declaration ${key} is gone from ${entry.file}, so nothing reads its stored data.`;
    const fix =
      newKey === undefined
        ? `Restore it, with its annotation. If you renamed it, rename the key "${key}" in ${path}. If you moved it to another package, move its entry to that package's lock file.`
        : `If you renamed it to ${newKey}, rename the key "${key}" to "${newKey}" in ${path}.`;
    return findingAt({ path, text: text! }, keyRanges.get(key)!, this.breaking(key, effect, fix));
  }

  review(): PackageReview {
    const { lockFile } = this;
    const { stored, unknown, failedFiles } = this.declarations;
    const review: PackageReview = { lockFile, verdicts: [], errors: [], failedFiles };
    for (const [key, declarations] of stored) {
      const lockedFile = lockFile.lock.get(key)?.file;
      const first = declarations.find(({ fileInPackage }) => fileInPackage === lockedFile) ?? declarations[0];
      for (const { file, model } of declarations.filter((other) => other !== first)) {
        const place = `${first.file.path}:${new Report(first.file.text).lineOf(first.model.nameRange)}`;
        review.errors.push(findingAt(file, model.nameRange, sharedLockKey(key, place)));
      }
      const verdict = this.ofStored(key, first);
      if (verdict) review.verdicts.push(verdict);
    }
    for (const [key, entry] of lockFile.lock) {
      if (entry.file === undefined || stored.has(key) || unknown.has(key)) continue;
      const findings = [this.whyMissing(key, entry)];
      const changes = ["retired the declaration"];
      review.verdicts.push({ key, updated: retireAll(entry), changes, isBreaking: true, findings });
    }
    return review;
  }
}

/** A package whose lock file cannot be read is reported, and left out. */
export function reviewPackages(
  packages: Map<string, AnnotatedFile[]>,
  coverage: Coverage,
  options: object,
): PackageReview[] {
  return [...packages].flatMap(([folder, files]) => {
    const lockFile = readLockFile(folder);
    if (!lockFile) return [];
    const declarations = findDeclarations(folder, files, lockFile.lock, coverage, options);
    return [new Reviewer(folder, lockFile, declarations).review()];
  });
}

/** The files to show for some reviews, with the findings of the verdicts that `isShown` picks. An error sets the exit code. */
export function filesToShow(reviews: PackageReview[], isShown: (verdict: Verdict) => boolean): ReadFile[] {
  const byPath = new Map<string, { text: string; diagnostics: Diagnostic[] }>();
  for (const { verdicts, errors } of reviews) {
    for (const { file, diagnostic } of errors.concat(
      verdicts.filter(isShown).flatMap(({ findings }) => findings),
    )) {
      if (!byPath.has(file.path)) byPath.set(file.path, { text: file.text, diagnostics: [] });
      byPath.get(file.path)!.diagnostics.push(diagnostic);
    }
  }
  const files = [...byPath].map(([path, { text, diagnostics }]) => {
    const file = emptyFile(path, text);
    addDiagnostics(file, diagnostics);
    return file;
  });
  return reviews.flatMap(({ failedFiles }) => failedFiles).concat(files);
}
