import { InvalidArgumentError } from "commander";

const WORD = /^[a-z]\w*(?:=[\w-]+)?$/i;

function entryOf(word: string): [string, string | boolean] {
  const [name, value = "true"] = word.split("=");
  return [name, value === "true" || value === "false" ? value === "true" : value];
}

/** Takes words as in an annotation besides JSON, whose quotes have no spelling that all shells share. */
export function parseOptions(text: string): object {
  try {
    const options: unknown = JSON.parse(text);
    if (options && typeof options === "object" && !Array.isArray(options)) return options;
  } catch {
    const words = text.trim().split(/\s+/);
    if (words.every((word) => WORD.test(word))) return Object.fromEntries(words.map(entryOf));
  }
  throw new InvalidArgumentError(
    'Give a JSON object, or words as in an annotation: "text=kebab ignoreCase".',
  );
}
