// Puts together the breaks that one edit causes, so that it gets one error.

import type { Break } from "./compare/breaks.ts";
import { valueOf } from "./compare/current.ts";
import type { Comparison } from "./compare/index.ts";
import type { Spelling } from "./entry.ts";

export type Respelled = Extract<Break, { kind: "respelled" }>;

export interface BreakGroup {
  cause: Break;
  consequences: Respelled[];
}

/** More members than this that change one form were changed by an option, such as `text=`, and not one by one. */
const MOST_SEPARATE_ERRORS = 3;

/** How far a member's number has moved: by a factor for flags, and by an amount otherwise. */
function shiftOf({ form, spelling, member }: Respelled, isFlags: boolean): number | undefined {
  const value = valueOf(member);
  if (form !== "value" || typeof spelling !== "number" || typeof value !== "number") return undefined;
  return isFlags ? value / spelling : value - spelling;
}

/** Members that move by the same amount follow one insertion or removal. A removal is known by the number that it left. */
function groupShifts(
  shifts: Respelled[],
  removals: Map<Spelling, BreakGroup>,
  isFlags: boolean,
): BreakGroup[] {
  const groups: BreakGroup[] = [];
  let last: { shift?: number; group: BreakGroup } | undefined;
  for (const found of shifts.sort((a, b) => Number(a.spelling) - Number(b.spelling))) {
    const shift = shiftOf(found, isFlags);
    const value = valueOf(found.member);
    // A removal moves the later members down. One that moved up follows an insertion.
    const removal = value < found.spelling ? removals.get(value) : undefined;
    const group = last && last.shift === shift ? last.group : removal;
    if (group) group.consequences.push(found);
    else groups.push({ cause: found, consequences: [] });
    last = { shift, group: group ?? groups.at(-1)! };
  }
  return groups;
}

export function groupBreaks({ breaks, current }: Comparison): BreakGroup[] {
  const groups: BreakGroup[] = [];
  const removals = new Map<Spelling, BreakGroup>();
  const shifts: Respelled[] = [];
  const byForm = new Map<string, Respelled[]>();
  const lostValues = new Map<string, string>();
  for (const found of breaks)
    if (found.kind === "respelled" && found.form === "value") lostValues.set(found.name, `${found.spelling}`);

  for (const found of breaks) {
    if (found.kind !== "respelled") {
      groups.push({ cause: found, consequences: [] });
      const value = found.kind === "removed" && found.misreads.find(({ form }) => form === "value");
      if (value) removals.set(value.spelling, groups.at(-1)!);
    } else if (shiftOf(found, current.isFlags) !== undefined) {
      shifts.push(found);
    } else if (found.form === "value" || lostValues.get(found.name) !== found.spelling) {
      // A text that is only the old value is left out, since it comes back with the value.
      const ofForm = byForm.get(found.form) ?? [];
      ofForm.push(found);
      byForm.set(found.form, ofForm);
    }
  }
  for (const [cause, ...consequences] of byForm.values()) {
    if (consequences.length >= MOST_SEPARATE_ERRORS) groups.push({ cause, consequences });
    else for (const found of [cause, ...consequences]) groups.push({ cause: found, consequences: [] });
  }
  return groups.concat(groupShifts(shifts, removals, current.isFlags));
}
