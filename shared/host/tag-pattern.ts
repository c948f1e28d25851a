import { TAG_PREFIXES } from "../core/text/source.ts";

/** Matches every file that the core could have something to say about. */
export const TAG_PATTERN: RegExp = new RegExp(TAG_PREFIXES.join("|"), "i");
