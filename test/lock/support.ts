import { compare } from "../../cli/lock/compare/index.ts";
import { emptyEntry } from "../../cli/lock/entry.ts";
import { formatLock } from "../../cli/lock/file/format.ts";
import { parseLock } from "../../cli/lock/file/parse.ts";
import { parseAndPlan } from "../../shared/host/parse.ts";

const FILE = "src/plan.ts";

/** The model of a source's last declaration. Absent if the source has an error. */
export function modelOf(source) {
  return parseAndPlan(FILE, source, {}).plan.models.at(-1);
}

export const readLock = (text) => parseLock(text, () => "npx enumsmith lock").lock;

export const compareWith = (entry, source) => compare(entry, modelOf(source), FILE);

/** The entry after `lock --accept`, as the next run reads it from the file. */
export function relock(entry, source) {
  const { updated } = compareWith(entry ?? emptyEntry(), source);
  return readLock(formatLock(new Map([["Plan", updated]]))).get("Plan");
}
