// Reads a lock file. It refuses whatever it does not understand, since the next `lock` would otherwise drop it.

import { BUILT_IN_FORMS } from "../../../shared/core/model/check-stored.ts";
import { quote } from "../../../shared/core/text/escapes.ts";
import { LineTable } from "../../../shared/core/text/line-table.ts";
import type { Range } from "../../../shared/core/text/source.ts";
import { addSpelling, emptyEntry } from "../entry.ts";
import type { Lock, LockedMember, LockEntry, Spelling, Spellings } from "../entry.ts";
import { LOCK_VERSION } from "./format.ts";
import { scanKeys } from "./keys.ts";

type Fields = Record<string, unknown>;

const SPELLING_FIELDS = [...BUILT_IN_FORMS, "meta"];
const MEMBER_FIELDS = [...SPELLING_FIELDS, "sameAs", "includes"];

export function damaged(cause: string): Error {
  return new Error(
    `it is damaged: ${cause}. Restore it from git. Do not delete it, since it is the only record of what is stored.`,
  );
}

function expect(condition: boolean, path: string, expected: string): asserts condition {
  if (!condition) throw damaged(`${path} must be ${expected}`);
}

function objectAt(path: string, json: unknown, knownFields?: string[]): Fields {
  expect(typeof json === "object" && json !== null && !Array.isArray(json), path, "an object");
  const unknown = knownFields && Object.keys(json).find((key) => !knownFields.includes(key));
  if (unknown !== undefined) throw damaged(`${path} has the unknown field ${quote(unknown)}`);
  return json as Fields;
}

function stringsAt(path: string, json: unknown): string[] {
  expect(Array.isArray(json) && json.every((item) => typeof item === "string"), path, "an array of strings");
  return [...new Set(json)];
}

function spellingAt(path: string, json: unknown, form: string): Spelling {
  if (typeof json === "string") return json;
  expect(form === "value", `${path}.${form}`, "a string, or an array of strings");
  if (typeof json === "number") return json + 0;
  const number = (json as Fields | null)?.number;
  expect(number === "Infinity" || number === "-Infinity", `${path}.value`, "a string or a number");
  return Number(number);
}

function spellingsAt(path: string, fields: Fields): Spellings {
  const spellings: Spellings = new Map();
  const add = (form: string, json: unknown): void => {
    const items = Array.isArray(json) ? json : [json];
    expect(items.length > 0, `${path}.${form}`, "one or more spellings");
    for (const item of items) addSpelling(spellings, form, spellingAt(path, item, form));
  };
  for (const form of BUILT_IN_FORMS) if (fields[form] !== undefined) add(form, fields[form]);
  if (fields.meta === undefined) return spellings;
  for (const [key, json] of Object.entries(objectAt(`${path}.meta`, fields.meta))) add(key, json);
  return spellings;
}

function memberAt(
  path: string,
  json: unknown,
  members: Fields,
  forms: string[],
  isFlags: boolean,
): LockedMember {
  const fields = objectAt(path, json, MEMBER_FIELDS);
  const isMember = (name: unknown): name is string =>
    typeof name === "string" && Object.hasOwn(members, name);
  const { sameAs } = fields;
  expect(sameAs === undefined || isMember(sameAs), `${path}.sameAs`, "the name of a member");
  const includes = fields.includes === undefined ? undefined : stringsAt(`${path}.includes`, fields.includes);
  expect(includes?.every(isMember) ?? true, `${path}.includes`, "names of members");
  const spellings = spellingsAt(path, fields);
  for (const form of spellings.keys())
    expect(forms.includes(form), `the form ${form} of ${path}`, 'in "stored"');
  // A member may lack a meta key, and a combination of flags has no locked value.
  for (const form of forms.filter((one) => BUILT_IN_FORMS.includes(one) && !(isFlags && one === "value")))
    if (!spellings.has(form)) throw damaged(`${path} lacks the field ${quote(form)}`);
  return { spellings, sameAs, includes };
}

function entryAt(key: string, json: unknown): LockEntry {
  const { retired = {}, ...active } = objectAt(key, json, ["file", "stored", "flags", "members", "retired"]);
  const entry = emptyEntry();
  for (const [name, member] of Object.entries(objectAt(`${key}.retired`, retired))) {
    const path = `${key}.retired.${name}`;
    entry.retired.set(name, spellingsAt(path, objectAt(path, member, SPELLING_FIELDS)));
  }
  if (Object.keys(active).length === 0 && Object.hasOwn(json as Fields, "retired")) return entry;

  const { file, flags = false } = active;
  const isInPackage = typeof file === "string" && !/^$|^\/|^\w:|(^|[\\/])\.\.([\\/]|$)/.test(file);
  expect(isInPackage, `${key}.file`, "the path of a file in the package");
  expect(typeof flags === "boolean", `${key}.flags`, "true or false");
  const forms = stringsAt(`${key}.stored`, active.stored);
  const members = objectAt(`${key}.members`, active.members);
  for (const [name, member] of Object.entries(members))
    entry.members.set(name, memberAt(`${key}.members.${name}`, member, members, forms, flags));
  return { ...entry, file, forms, isFlags: flags };
}

function parseJson(text: string, lockCommand: () => string): unknown {
  try {
    return JSON.parse(text.replace(/^\ufeff/, ""));
  } catch (error) {
    const marker = text.search(/^(<{7}|={7}|>{7})/m);
    if (marker < 0) throw damaged(`it is not valid JSON (${(error as Error).message.replace(/\s+/g, " ")})`);
    throw new Error(
      `it has git conflict markers, from line ${new LineTable(text).lineOf(marker)}. ` +
        "Take the file from the target branch of your pull request, as with `git checkout origin/main -- <file>`. " +
        `Then run ${lockCommand()} again. ` +
        "Do not delete it, since it is the only record of what is stored.",
      { cause: error },
    );
  }
}

/** Throws an error whose message says what is wrong with "it", and what to do. */
export function parseLock(
  text: string,
  lockCommand: () => string,
): { lock: Lock; keyRanges: Map<string, Range> } {
  const json = parseJson(text, lockCommand);
  const { version } = objectAt("the file", json);
  if (typeof version === "number" && version > LOCK_VERSION)
    throw new Error(
      `it has version ${version}, and this enumsmith reads version ${LOCK_VERSION}. Update enumsmith.`,
    );
  expect(version === LOCK_VERSION, "version", `${LOCK_VERSION}`);
  const { ranges, repeated } = scanKeys(text);
  if (repeated)
    throw damaged(
      `line ${new LineTable(text).lineOf(repeated.offset)} repeats the key ${quote(repeated.key)}`,
    );
  const { declarations } = objectAt("the file", json, ["version", "declarations"]);
  const entries = Object.entries(objectAt("declarations", declarations));
  return { lock: new Map(entries.map(([key, entry]) => [key, entryAt(key, entry)])), keyRanges: ranges };
}
