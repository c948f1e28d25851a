// Every diagnostic is in catalogue/, worded as the rule and then the fix. Codes are public and never change.

import { excerpt } from "../text/escapes.ts";

/** An entry of the catalogue, with its details filled in. */
export class Problem {
  constructor(
    public code: string,
    public isError: boolean,
    public detail: string,
  ) {}

  /** The same text in every host. */
  get message(): string {
    return `enumsmith(${this.code}): ${this.detail}`;
  }
}

export function error(code: string, rule: string, fix: string): Problem {
  return new Problem(code, true, `${rule} ${fix}`);
}

export function warning(code: string, rule: string, fix: string): Problem {
  return new Problem(code, false, `${rule} ${fix}`);
}

/** Another member, for a message that is located at the second of two. */
export function elsewhere(name: string, line: i32): string {
  return `${excerpt(name)} (line ${line})`;
}
