import { createIntl } from "@formatjs/intl";
import { createInstance } from "i18next";
import { createTranslator } from "use-intl/core";
import { expect, test } from "vitest";
import { createI18n } from "vue-i18n";
import { MESSAGE_FORMATS, MessageTree } from "../../cli/messages/formats.ts";
import { localize } from "../../shared/library/index.ts";
import { isHelpers, run } from "../support/execute.ts";
import { adapters } from "../support/hosts.ts";
import { inProject } from "./support.ts";

const fail = (error) => {
  throw error;
};

/** Each gives a `translate` that knows only the catalogue: it is given no fallback to hide behind. */
const READERS = {
  async i18next(catalogue, settings = {}) {
    const i18n = createInstance();
    // With this setting, i18next drops a variable that it has no value for.
    const interpolation = { skipOnVariables: false };
    await i18n.init({ lng: "en", resources: { en: { translation: catalogue } }, interpolation, ...settings });
    return (key) => i18n.t(key);
  },
  formatjs(catalogue) {
    const entries = Object.entries(catalogue).map(([id, { defaultMessage }]) => [id, defaultMessage]);
    const intl = createIntl({ locale: "en", messages: Object.fromEntries(entries), onError: fail });
    return (id) => intl.formatMessage({ id });
  },
  "vue-i18n"(catalogue) {
    const { t } = createI18n({ legacy: false, locale: "en", messages: { en: catalogue } }).global;
    return (key) => t(key);
  },
  // next-intl exports this function as its own.
  "next-intl"(catalogue) {
    const t = createTranslator({ locale: "en", messages: catalogue, onError: fail });
    return (key) => t(key);
  },
};

const keysOf = (catalogue) =>
  Object.entries(catalogue).flatMap(([key, entry]) =>
    typeof entry === "string" || entry.defaultMessage ? key : keysOf(entry).map((rest) => `${key}.${rest}`),
  );

const SOURCE = `
/** @enumHelpers labels=sentence */
export enum Status {
  /** @label Owner's {count} <b>{{name}}</b> costs $t(Status.InTransit) | a@b.c */
  Pending,
  InTransit,
  /** @deprecated */
  Old = 5,
  New = 5,
  Again = 5,
  /** @deprecated */
  Lost,
  /** @exclude */
  Hidden,
}

/** @enumHelpers flags */
export enum Access { None = 0, Read = 1, Write = 2, Both = 3, Run = 4 }

/** @enumHelpers */
export const Mixed = { One: 1, Text: "1", Late: Math.abs(-2) } as const;

/** @enumHelpers */
export type Odd =
  /** @label Plain */
  | "a"
  | "x.y" | "x.z.z" | "it's" | "list[0]" | "a\\tb" | ".dot" | "end." | "two words" | "item_one" | "item_other" | "item"
  | "__proto__" | "constructor" | "toString" | "length" | 404 | 1.5 | -1;

/** @enumHelpers name=SideHelpers labels=title */
export const SIDES = ["left", "far-right"] as const;

const BASE = { JOB_NEW: "new", JOB_DONE: "done" } as const;
/** @enumHelpers prefix=JOB_ labels=sentence */
export const Job = { ...BASE, JOB_GIVEN_UP: "failed" } as const;

/** @enumHelpers */
export enum constructor { prototype }
`;

const helpersIn = (exports) => Object.values(exports).filter(isHelpers);

function keysAskedBy(helpers) {
  const keys = [];
  helpers.values.forEach(localize(helpers, (key) => void keys.push(key)));
  return keys;
}

test.each(Object.keys(READERS))("%s gives every label back, under exactly the keys of localize", (format) =>
  inProject({ "a.ts": SOURCE }, async ({ enumsmith }) => {
    const { status, stdout, stderr } = enumsmith("messages", "--format", format);
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    const catalogue = JSON.parse(stdout);
    const translate = await READERS[format](catalogue);
    for (const host of adapters) {
      const all = helpersIn(await run(host, SOURCE));
      expect(all).toHaveLength(7);
      expect(keysOf(catalogue).sort()).toEqual(all.flatMap(keysAskedBy).sort());
      for (const helpers of all) {
        const values = [...helpers.values, ...(helpers.enumName === "Access" ? [5, 7] : [])];
        expect(values.map(localize(helpers, translate))).toEqual(values.map(helpers.label));
      }
    }
  }),
);

test.each([
  ["i18next", ["{", "}}", "{{a}}", "{{- a}}", "{{a, number}}", "$", "t(", "$t(E.0)", ")", "'", '"', " "]],
  ["formatjs", ["{", "}", "{a}", "'", "<", ">", "<b>", "</b>", "#", "|", "a", " "]],
  ["next-intl", ["{", "}", "{a}", "'", "<", ">", "<b>", "</b>", "#", "|", "a", " "]],
  ["vue-i18n", ["{", "}", "{a}", "@", "@:E.0", "|", "$", "%", "\\", "'", "<b>", "u0041", " ", "\n"]],
])("any three pieces of %s's syntax stay text", async (format, pieces) => {
  const labels = pieces.flatMap((a) => pieces.flatMap((b) => ["", ...pieces].map((c) => a + b + c)));
  const messages = labels.map((label, i) => ({ key: `E.${i}`, enumName: "E", name: `${i}`, label }));
  const tree = new MessageTree(MESSAGE_FORMATS[format]);
  for (const message of messages) tree.add(message);
  const translate = await READERS[format](JSON.parse(JSON.stringify(tree.root)));
  expect(messages.map(({ key }) => translate(key))).toEqual(labels);
});

test.each([
  ["i18next", []],
  ["formatjs", []],
  ["vue-i18n", ["a.ts:2:63"]],
  ["next-intl", ["a.ts:2:23", "a.ts:2:31", "a.ts:2:49", "b.ts:2:17"]],
])("%s finds each key, or the key gets a warning", (format, places) => {
  const union = (names) =>
    `/** @enumHelpers */\nexport type E = ${names.map((name) => JSON.stringify(name)).join(" | ")};`;
  const [first, second] = [
    ["a", "a.b", "a.b.c", "x.y", "x", "\tz", "z"],
    ["a.c", "q"],
  ];
  return inProject({ "a.ts": union(first), "b.ts": union(second) }, async ({ enumsmith }) => {
    const { status, stdout, stderr } = enumsmith("messages", "--format", format);
    expect(status).toBe(0);
    expect(stderr.match(/^\S+(?=: warning: enumsmith\(taken-key\))/gm) ?? []).toEqual(places);
    const translate = await READERS[format](JSON.parse(stdout));
    const found = [...first, ...second].filter((name) => !stderr.includes(`key E.${name} conflicts`));
    expect(found).toHaveLength(9 - places.length);
    expect(found.map((name) => translate(`E.${name}`))).toEqual(found);
  });
});

test("the catalogue has the files' order, the project's options and descriptions", () => {
  const files = {
    "b.vue": '<script lang="ts">\n/** @enumHelpers */\nexport enum Tide { LowWater }\n</script>',
    "a.ts":
      "/** @enumHelpers */\nenum Role {\n/**\n * @label Owner's {seat}\n * @description Pays\n */\nOwner }",
  };
  return inProject(files, ({ enumsmith }) => {
    const json = (value) => `${JSON.stringify(value, null, 2)}\n`;
    expect(enumsmith("messages", "--options", '{"labels":"sentence"}').stdout).toBe(
      json({ Role: { Owner: "Owner's {seat}" }, Tide: { LowWater: "Low water" } }),
    );
    expect(enumsmith("messages", "a.ts", "--format=vue-i18n").stdout).toBe(
      json({ Role: { Owner: "Owner's {'{'}seat{'}'}" } }),
    );
    expect(enumsmith("messages", "a.ts", "--format=formatjs").stdout).toBe(
      json({ "Role.Owner": { defaultMessage: "Owner's '{'seat'}'", description: "Pays" } }),
    );
  });
});

test("enums of one name share their keys, unless a key would have two labels", () => {
  const status = (members) => `/** @enumHelpers */\nenum Status {\n${members}\n}`;
  const files = {
    "a.ts": status("Open,\nClosed"),
    "b.ts": status("Closed, Lost"),
    "c.ts": status("Open,\n/** @label Shut */ Closed"),
  };
  return inProject(files, ({ enumsmith }) => {
    expect(JSON.parse(enumsmith("messages", "!c.ts").stdout)).toEqual({
      Status: { Open: "Open", Closed: "Closed", Lost: "Lost" },
    });
    expect(enumsmith("messages")).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(/^c\.ts:4:20: enumsmith\(conflicting-labels\): .*Closed in a\.ts:4\b/),
    });
  });
});

test("members that cannot be seen, and keys that i18next would not find, get a warning", () => {
  const files = {
    "a.ts": 'import { Base } from "./base";\n/** @enumHelpers */\nconst More = { ...Base, Own: 1 } as const;',
    "b.ts": '/** @enumHelpers */\nexport type Scope = "all" | "user:read" | "user:write";',
  };
  return inProject(files, async ({ enumsmith }) => {
    const { status, stdout, stderr } = enumsmith("messages");
    expect(status).toBe(0);
    expect(stderr.match(/^\S+ warning: enumsmith\S+/gm)).toEqual([
      "a.ts:3:7: warning: enumsmith(unseen-members):",
      "b.ts:2:29: warning: enumsmith(namespace-in-key):",
    ]);
    const catalogue = JSON.parse(stdout);
    expect(catalogue.More).toEqual({ Own: "Own" });
    expect((await READERS.i18next(catalogue))("Scope.user:read")).not.toBe("user:read");
    expect((await READERS.i18next(catalogue, { nsSeparator: false }))("Scope.user:read")).toBe("user:read");
    expect(enumsmith("messages", "b.ts", "--format=formatjs")).toMatchObject({ status: 0, stderr: "" });
  });
});
