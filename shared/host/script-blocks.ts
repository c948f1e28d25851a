// Neither language is HTML: both have code between braces, and Vue's custom blocks hold any text. So an HTML parser
// loses its place in them, and the frameworks' own parsers are too large to ship.

export { isComponent } from "./file-names.ts";

export interface ScriptBlock {
  language: "js" | "jsx" | "ts" | "tsx";
  /** The component's file name with the language as a further extension, which is what a parser goes by. */
  fileName: string;
  /** Vue's `<script setup>`, which cannot export a value. */
  isSetup: boolean;
  /** Where the code between the tags starts and ends. */
  start: number;
  end: number;
  /** The whole file with all but this code blanked, so that offsets, lines and columns are those of the file. */
  text: string;
}

interface Tag {
  name: string;
  attributes: Map<string, string>;
  isSelfClosing: boolean;
  end: number;
}

interface Script {
  tag: Tag;
  end: number;
}

const LANGUAGES = new Map<string, ScriptBlock["language"]>([
  ["js", "js"],
  ["javascript", "js"],
  ["jsx", "jsx"],
  ["ts", "ts"],
  ["typescript", "ts"],
  ["tsx", "tsx"],
]);

const TEXT_ELEMENTS = ["script", "style", "textarea"];

/** A comment, a string or a regular expression, in none of which a brace counts; or else a brace or a backtick. */
const CODE_TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|\/(?<=(?:[{(,=:[&|?;>]|(?<![\w$)\]])!|\breturn|[#:]\w+|\bif)\s*\/)(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\/|[{}`]/g;

function search(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}

function after(closer: string, text: string, from: number): number {
  const index = text.indexOf(closer, from);
  return index < 0 ? text.length : index + closer.length;
}

/** The end of the JavaScript that starts at `from`, just inside a brace. */
function afterCode(text: string, from: number): number {
  const closers = ["}"];
  let index = from;
  while (closers.length > 0) {
    const isInTemplate = closers.at(-1) === "`";
    const match = search(isInTemplate ? /\\[^]|\$\{|`/g : CODE_TOKEN, text, index);
    if (!match) return text.length;
    const [token] = match;
    index = match.index + token.length;
    if (token === closers.at(-1)) closers.pop();
    else if (token === "`") closers.push("`");
    else if (token === "{" || token === "${") closers.push("}");
  }
  return index;
}

/** Where `stop` first matches, passing over code in braces if the text `hasCode`. */
function findOutsideCode(stop: string, text: string, from: number, hasCode: boolean): number {
  const pattern = new RegExp(hasCode ? `${stop}|\\{` : stop, "g");
  let match = search(pattern, text, from);
  while (match?.[0] === "{") match = search(pattern, text, afterCode(text, match.index + 1));
  return match?.index ?? text.length;
}

function readTag(text: string, from: number, name: string, hasCode: boolean): Tag {
  const attributes = new Map<string, string>();
  let index = from;
  for (;;) {
    const match = search(
      /\s*(?:(\/?>|$)|\/\/.*|\/\*[^]*?\*\/|(\{)|([^][^\s=/>]*)(\s*=\s*(["']?))?)/y,
      text,
      index,
    )!;
    const [whole, closer, brace, attribute, equals, quote] = match;
    index += whole.length;
    if (closer !== undefined) return { name, attributes, isSelfClosing: closer === "/>", end: index };
    if (brace && hasCode) index = afterCode(text, index);
    if (!attribute) continue;
    const end = equals ? findOutsideCode(quote || "\\s|/?>", text, index, hasCode) : index;
    attributes.set(attribute, text.slice(index, end));
    index = Math.min(end + (quote ? 1 : 0), text.length);
  }
}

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
    : /<!--|<(\/?)([a-z][^\s/>]*)|\{\s*(?:([#/])(\w+))?/gi;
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
      const closer = search(new RegExp(`</${name.replace(/\W/g, "\\$&")}[\\s>]`, "gi"), text, index);
      if (!closer) break;
      if (name === "script") scripts.push({ tag, end: closer.index });
      index = closer.index + closer[0].length;
    } else if (isVue) {
      if (!open.at(-1)?.isVerbatim) index = after("}}", text, index);
    } else if (sigil === "/") leave(`#${keyword}`);
    else {
      if (sigil) enter(`#${keyword}`, false);
      index = afterCode(text, index);
    }
  }
  return scripts;
}

function blank(text: string): string {
  return text.replace(/[^\r\n\ufeff]/g, " ");
}

/** The JavaScript and TypeScript blocks of a Vue or Svelte component, in the file's order. */
export function scriptBlocks(fileName: string, text: string): ScriptBlock[] {
  const isVue = fileName.endsWith(".vue");
  const scripts = topLevelScripts(text, isVue);
  // In Svelte, one block's `lang` holds for both.
  const shared = isVue ? undefined : scripts.map(({ tag }) => tag.attributes.get("lang")).find(Boolean);
  return scripts.flatMap(({ tag, end }) => {
    const language = LANGUAGES.get(tag.attributes.get("lang") || shared || "js");
    if (!language || (isVue && tag.attributes.has("src"))) return [];
    const start = tag.end;
    const code = blank(text.slice(0, start)) + text.slice(start, end) + blank(text.slice(end));
    const isSetup = isVue && tag.attributes.has("setup");
    return [{ language, fileName: `${fileName}.${language}`, isSetup, start, end, text: code }];
  });
}
