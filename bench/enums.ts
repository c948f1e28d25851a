import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

export type Value = string | number;
export type Shape = "strings" | "consecutive" | "scattered" | "flags";

export interface Sample {
  name: string;
  entries: [string, Value][];
  /** Names and values of the same kind that are not members. */
  misses: [string, Value][];
}

const WORDS = (
  "Active Pending Closed Draft Failed Queued Shipped Paid Open Late Review Archive User Order Item Admin Guest Trial " +
  "Remote Local Daily Weekly Manual Auto High Low Partial Full Billing Refund Invite Export Import Blocked Ready New"
).split(" ");

const generator = xoroshiro128plus(2026);

export function below(limit: number): number {
  return uniformInt(generator, 0, limit - 1);
}

export function pick<T>(list: readonly T[]): T {
  return list[below(list.length)];
}

/** A seeded enum whose names are one or two words. */
export function sampleEnum(name: string, shape: Shape, size: number): Sample {
  const names = new Set<string>();
  while (names.size < size + 8) names.add(pick(WORDS) + (below(2) ? pick(WORDS) : ""));
  let scattered = 0;
  const all = [...names].map((member, i): [string, Value] => {
    if (shape === "strings") return [member, member.replace(/(?<=.)(?=[A-Z])/g, "_").toLowerCase()];
    return [member, shape === "consecutive" ? i : shape === "flags" ? 2 ** i : (scattered += 1 + below(200))];
  });
  return { name, entries: all.slice(0, size), misses: all.slice(size) };
}

export function sourceOf({ name, entries }: Sample, annotation: string | undefined): string {
  const members = entries.map(([member, value]) => `  ${member} = ${JSON.stringify(value)},\n`).join("");
  return `${annotation === undefined ? "" : `/** @enumHelpers ${annotation} */\n`}export enum ${name} {\n${members}}\n`;
}

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, i) => make(i));
}
