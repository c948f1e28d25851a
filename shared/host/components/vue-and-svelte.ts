import type { Language } from "../file-names.ts";
import type { FoundBlock } from "./found-block.ts";
import { after, afterCode, endTagOf, readTag, search } from "./markup.ts";
import type { Tag } from "./markup.ts";

interface Script {
  tag: Tag;
  end: number;
}

const LANGUAGES = new Map<string, Language>([
  ["js", "js"],
  ["mjs", "js"],
  ["cjs", "js"],
  ["javascript", "js"],
  ["jsx", "jsx"],
  ["ts", "ts"],
  ["mts", "ts"],
  ["cts", "ts"],
  ["typescript", "ts"],
  ["tsx", "tsx"],
  ["mtsx", "tsx"],
]);

const TEXT_ELEMENTS = ["script", "style", "textarea"];

/** Whether Vue reads an element at the top of a file as markup. It takes any other as text. */
function isVueMarkup({ name, attributes }: Tag): boolean {
  return name === "template" && (attributes.get("lang") || "html") === "html";
}

/**
 * The scripts that are inside no element and no Svelte block. An element counts only once it is closed, which spares
 * a list of those that need no end tag.
 */
function topLevelScripts(text: string, isVue: boolean): Script[] {
  const marker = isVue
    ? /<!--|<(\/?)([a-z][^\s/>]*)|\{\{/gi
    : /<!--|<(\/?)([a-z][^\s/>]*)|\{\s*(?:([#/:@])(\w+))?/gi;
  const open: { name: string; scriptsBefore: number; isVerbatim: boolean }[] = [];
  const scripts: Script[] = [];
  const enter = (name: string, isVerbatim: boolean): number =>
    open.push({ name, scriptsBefore: scripts.length, isVerbatim: isVerbatim || !!open.at(-1)?.isVerbatim });
  const leave = (name: string): void => {
    const depth = open.map((element) => element.name).lastIndexOf(name);
    if (depth >= 0) scripts.length = open.splice(depth)[0].scriptsBefore;
  };

  let index = 0;
  for (let match = search(marker, text, index); match; match = search(marker, text, index)) {
    const [token, slash, name, sigil, keyword] = match;
    index = match.index + token.length;
    if (token === "<!--") index = after("-->", text, index);
    else if (slash) leave(name);
    else if (name) {
      const tag = readTag(text, index, name, !isVue && name !== "script");
      index = tag.end;
      if (tag.isSelfClosing) continue;
      if (isVue && open.length === 0 ? isVueMarkup(tag) : !TEXT_ELEMENTS.includes(name)) {
        enter(name, isVue && tag.attributes.has("v-pre"));
        continue;
      }
      const closer = endTagOf(tag, text);
      if (!closer) break;
      if (name === "script") scripts.push({ tag, end: closer.index });
      index = closer.index + closer[0].length;
    } else if (isVue) {
      if (!open.at(-1)?.isVerbatim) index = after("}}", text, index);
    } else if (sigil === "/") leave(`#${keyword}`);
    else {
      if (sigil === "#") enter(`#${keyword}`, false);
      index = afterCode(text, index);
    }
  }
  return scripts;
}

export function vueOrSvelteBlocks(text: string, isVue: boolean): FoundBlock[] {
  const scripts = topLevelScripts(text, isVue);
  // In Svelte, one block's `lang` holds for both.
  const shared = isVue ? undefined : scripts.map(({ tag }) => tag.attributes.get("lang")).find(Boolean);
  return scripts.flatMap(({ tag, end }) => {
    const language = LANGUAGES.get(tag.attributes.get("lang") || shared || "js");
    if (!language || (isVue && tag.attributes.has("src"))) return [];
    return { language, isSetup: isVue && tag.attributes.has("setup"), scope: 0, start: tag.end, end };
  });
}
