import { readFileSync } from "node:fs";
import { SCRIPT_EXTENSION } from "../../shared/host/file-names.ts";
import { TAG_PATTERN } from "../../shared/host/tag-pattern.ts";

/** A script's extension ends its path or, for a block of a Vue file, its query. */
export const SCRIPT_ID = new RegExp(`${SCRIPT_EXTENSION.source}(?:$|\\?)`);

/** A query that asks for a file's text or address instead of its exports. */
export const ASSET_QUERY = /[?&](?:raw|url)(?:$|[&=])/;

/** Gives nothing for a file that cannot be read, which is for the host to report. */
export function readText(path: string, read: (path: string) => Buffer = readFileSync): string | undefined {
  try {
    return read(path).toString();
  } catch {
    return undefined;
  }
}

/** A file's text, if it may have an annotation. A synchronous read is faster than a trip through Node's thread pool. */
export function readIfTagged(path: string): string | undefined {
  const text = readText(path);
  return text && TAG_PATTERN.test(text) ? text : undefined;
}
