// The `stored` option, and what `enumsmith check` and `enumsmith lock` find when they compare it with the lock file.

import { excerpt, quote } from "../../text/escapes.ts";
import { error, Problem, warning } from "../problem.ts";

export function storedValueAtLoad(name: string): Problem {
  return error(
    "cannot-lock",
    `The value of ${excerpt(name)} is known only at run time, so the lock file cannot record it.`,
    "Write the value as a literal, or remove the option stored.",
  );
}

export function storedMembersAtLoad(name: string): Problem {
  return error(
    "cannot-lock",
    `The members of ${excerpt(name)} are known only at run time, so the lock file cannot record them.`,
    "List them in place of the spread, or remove the option stored.",
  );
}

export function sharedStoredSpelling(name: string, other: string, form: string, spelling: string): Problem {
  return error(
    "cannot-lock",
    `${excerpt(name)} and ${other} both have the ${form} ${quote(spelling)}, so stored data cannot tell them apart.`,
    `Give one of them another ${form}, or leave ${form} out of the option stored.`,
  );
}

export function storedSpellingBreaksList(name: string, form: string, spelling: string): Problem {
  return error(
    "cannot-lock",
    `The ${form} ${quote(spelling)} of ${excerpt(name)} would be misread in a stored list of flags, such as "Read, Write".`,
    `Give it another ${form}, or leave ${form} out of the option stored.`,
  );
}

export function storedStyleFromPlugin(option: string): Problem {
  return error(
    "cannot-lock",
    `The plugin option ${option} changes what is stored, but enumsmith lock cannot see it.`,
    `Add ${option} to the annotation, next to stored.`,
  );
}

export function sharedLockKey(key: string, otherPlace: string): Problem {
  return error(
    "cannot-lock",
    `The stored declaration at ${otherPlace} already has the key ${key} in this package's lock file.`,
    "Rename this declaration, or give it another key with the option name=.",
  );
}

export function breakingChange(effect: string, fix: string, acceptCommand: string): Problem {
  return error(
    "breaking-change",
    effect,
    `${fix} If you have migrated the stored data, run: ${acceptCommand}`,
  );
}

export function notLocked(key: string, lockCommand: string): Problem {
  return warning(
    "stale-lock",
    `${key} has the option stored, but no lock file records it.`,
    `If the lock file or its entry was deleted, restore it from git. Otherwise run: ${lockCommand}`,
  );
}

export function staleLock(key: string, changes: string, lockCommand: string): Problem {
  return warning(
    "stale-lock",
    `The lock file is out of date for ${key}: ${changes}.`,
    `This is safe for stored data. To record it, run: ${lockCommand}`,
  );
}
