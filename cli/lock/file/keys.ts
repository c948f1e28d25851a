// What `JSON.parse` does not tell about the keys of a lock file.

import { Range } from "../../../shared/core/text/source.ts";

/** A string, with the colon that makes it a key; or a brace. */
const TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}]/g;

/** The file's object, and `declarations` in it. */
const DEPTH_OF_DECLARATIONS = 2;

export interface Keys {
  /** Where each declaration's key stands. */
  ranges: Map<string, Range>;
  /** A key that one object has twice, as after a careless merge. `JSON.parse` drops the first without a word. */
  repeated?: { key: string; offset: number };
}

/** `json` must be valid. */
export function scanKeys(json: string): Keys {
  const ranges = new Map<string, Range>();
  const objects: Set<string>[] = [];
  for (const { 0: token, 1: literal, 2: colon, index } of json.matchAll(TOKEN)) {
    if (token === "{") objects.push(new Set());
    if (token === "}") objects.pop();
    if (!colon) continue;
    const key: string = literal.includes("\\") ? JSON.parse(literal) : literal.slice(1, -1);
    const keys = objects[objects.length - 1];
    if (keys.has(key)) return { ranges, repeated: { key, offset: index } };
    keys.add(key);
    if (objects.length === DEPTH_OF_DECLARATIONS) ranges.set(key, new Range(index, index + literal.length));
  }
  return { ranges };
}
