import { readFileSync } from "node:fs";

export const SCRIPT_PATH = /\.[cm]?[jt]sx?$/;

/** A script's extension ends its path or, for a block of a Vue file, its query. */
export const SCRIPT_ID = /\.[cm]?[jt]sx?(?:$|\?)/;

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
