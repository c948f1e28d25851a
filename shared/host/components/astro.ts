import type { Range } from "../../core/text/source.ts";
import type { FoundBlock } from "./found-block.ts";
import { after, endOfCode, endTagOf, readTag, search } from "./markup.ts";

const FENCE = "---";

/** Astro allows text and comments above the first fence, but no element and no expression. */
const OPENING = /(?:<!--[^]*?-->|[^<{])*?---/y;

/** The scripts that Astro compiles, at any depth. One with an attribute goes to the browser as it is. */
function bundledScripts(text: string, from: number): Range[] {
  const marker = /<!--|\{\s*\/\*|<([a-z][^\s/>]*)/gi;
  const scripts: Range[] = [];
  let index = from;
  for (let match = search(marker, text, index); match; match = search(marker, text, index)) {
    const [token, name] = match;
    index = match.index + token.length;
    if (!name) {
      index = after(token === "<!--" ? "-->" : "*/", text, index);
      continue;
    }
    const tag = readTag(text, index, name, true);
    index = tag.end;
    const holdsText = name === "script" || name === "style" || tag.attributes.has("is:raw");
    if (tag.isSelfClosing || !holdsText) continue;
    const closer = endTagOf(tag, text);
    if (!closer) break;
    if (name === "script" && tag.attributes.size === 0) scripts.push({ start: index, end: closer.index });
    index = closer.index + closer[0].length;
  }
  return scripts;
}

/** The frontmatter and the scripts. All are TypeScript, and each is a module of its own. */
export function astroBlocks(text: string): FoundBlock[] {
  const start = search(OPENING, text, 0)?.[0].length;
  // Frontmatter with a bracket too many is still read, so that its syntax error is reported.
  const end = start && (endOfCode(FENCE, text, start) ?? after(`\n${FENCE}`, text, start));
  const frontmatter = start && end && text.endsWith(FENCE, end) ? [{ start, end: end - FENCE.length }] : [];
  return [...frontmatter, ...bundledScripts(text, end ?? 0)].map((range, scope) => ({
    ...range,
    language: "ts",
    isSetup: false,
    scope,
  }));
}
