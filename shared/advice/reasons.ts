/**
 * Why a rewrite is not simply safe.
 *
 * - `blocker`: it cannot be made yet. The text says what must be true first, and follows the word "once".
 * - `behavior`: the program could do something else afterwards.
 * - `type`: a type could change, which the type checker may reject.
 */
export interface Reason {
  kind: "blocker" | "behavior" | "type";
  text: string;
}

export type Check = [applies: boolean, text: string];

/** A reason for each check that applies. */
export function reasonsFor(kind: Reason["kind"], ...checks: Check[]): Reason[] {
  return checks.filter(([applies]) => applies).map(([, text]) => ({ kind, text }));
}

export function firstReason(reasons: Reason[], kind: Reason["kind"]): string | undefined {
  return reasons.find((reason) => reason.kind === kind)?.text;
}
