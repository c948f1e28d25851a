import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { format } from "prettier";
import { expect, test } from "vitest";
import { describeHelpers, isHelpers, run } from "../support/execute.ts";
import { fixtures } from "../support/fixtures.ts";
import { adapters } from "../support/hosts.ts";
import { inProject } from "./support.ts";

const IMPORT = 'import type { EnumHelpers } from "enumsmith";';
const ENUM = "/** @enumHelpers */\nexport enum E { A }";
const LINE = "export declare const EHelpers: EnumHelpers<typeof E>;";
const FLAGS = "/** @enumHelpers flags */\nenum F { A }";
const FLAGS_LINE = "declare const FHelpers: FlagsHelpers<typeof F>;";
const RICH = `/** @enumHelpers name=Units */
export enum Unit {
  /** @meta code="02" level=3 x-y=true */
  Lbs,
  /** @meta code="03" */
  Kgs,
  /** @exclude @meta other=1 */
  Hidden,
  /** @exclude */
  AlsoHidden,
}
`;

const CASES = {
  "adds the line and its import": [`${ENUM}\n`, `${IMPORT}\n\n${ENUM}\n${LINE}\n`],
  "writes meta data and excluded members": [
    RICH,
    `${IMPORT}\n\n${RICH}export declare const Units: EnumHelpers<Omit<typeof Unit, "Hidden" | "AlsoHidden">, { code: string; level?: number; "x-y"?: boolean }>;\n`,
  ],
  "keeps quotes, and leaves out semicolons": [
    `import a from 'a' // why\n\n${ENUM} // note\n`,
    `import a from 'a' // why\nimport type { EnumHelpers } from 'enumsmith'\n\n${ENUM} // note\n${LINE.slice(0, -1)}\n`,
  ],
  "keeps a byte-order mark, CRLF and no final newline": [`${ENUM}`, `${IMPORT}\n\n${ENUM}\n${LINE}`].map(
    (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`,
  ),
  "stays below a directive": [
    `"use client";\n\n${ENUM}\n`,
    `"use client";\n\n${IMPORT}\n\n${ENUM}\n${LINE}\n`,
  ],
  "stays below a shebang and header comments": [
    `#!/usr/bin/env node\n// A header.\n\n// @ts-nocheck\n// About E.\n${ENUM}\n`,
    `#!/usr/bin/env node\n// A header.\n\n// @ts-nocheck\n\n${IMPORT}\n// About E.\n${ENUM}\n${LINE}\n`,
  ],
  "joins a type import": [
    `${IMPORT}\n${ENUM}\n${LINE}\n${FLAGS}\n`,
    `import type { EnumHelpers, FlagsHelpers } from "enumsmith";\n${ENUM}\n${LINE}\n${FLAGS}\n${FLAGS_LINE}\n`,
  ],
  "joins a value import": [
    `import { match /* why */, options, } from "enumsmith";\n${ENUM}\n`,
    `import { match /* why */, options, type EnumHelpers, } from "enumsmith";\n${ENUM}\n${LINE}\n`,
  ],
  "uses the file's own name for the type": Array(2).fill(
    `import type { EnumHelpers as H } from "enumsmith";\n${ENUM}\ndeclare const EHelpers: H<typeof E>;\n`,
  ),
  "swaps the type, and keeps the line's comment and export": [
    `${IMPORT}\n${FLAGS}\n/** Mine. */\nexport declare const FHelpers: EnumHelpers<typeof F>;\n`,
    `import type { FlagsHelpers } from "enumsmith";\n${FLAGS}\n/** Mine. */\nexport ${FLAGS_LINE}\n`,
  ],
  "keeps an import that something else uses": [
    `${IMPORT}\n${FLAGS}\ndeclare const FHelpers: EnumHelpers<typeof F>;\ntype T = EnumHelpers<{}>;\n`,
    `import type { EnumHelpers, FlagsHelpers } from "enumsmith";\n${FLAGS}\n${FLAGS_LINE}\ntype T = EnumHelpers<{}>;\n`,
  ],
  "renames a type that has the helpers' own name": [
    "/** @enumHelpers flags */\nenum Flags { A }\n",
    'import type { FlagsHelpers as FlagsHelpersType } from "enumsmith";\n\n/** @enumHelpers flags */\nenum Flags { A }\ndeclare const FlagsHelpers: FlagsHelpersType<typeof Flags>;\n',
  ],
  "does not export what a list exports": [
    `${ENUM}\nexport { EHelpers };\n`,
    `${IMPORT}\n\n${ENUM}\n${LINE.replace("export ", "")}\nexport { EHelpers };\n`,
  ],
  "breaks a shared line": [`${ENUM} use();\n`, `${IMPORT}\n\n${ENUM}\n${LINE}\n use();\n`],
  "removes a line that has lost its annotation": [
    `${IMPORT}\nexport enum E { A }\n${LINE}\n`,
    "export enum E { A }\n",
  ],
  "removes only its own name from an import": [
    `import { type EnumHelpers, match, type FlagsHelpers } from "enumsmith";\nenum E {}\n${LINE}\nenum F {}\n${FLAGS_LINE}\n`,
    'import { match } from "enumsmith";\nenum E {}\nenum F {}\n',
  ],
  "keeps a line that is about another file's enum": Array(2).fill(
    `${IMPORT}\nimport { E } from "./e";\n${LINE}\n`,
  ),
  "keeps a line whose annotation is misspelled": Array(2).fill(
    `${IMPORT}\n// @enumHelpers\nenum E { A }\n${LINE}\n`,
  ),
};

test.each(Object.entries(CASES))("types %s", (_, [before, after]) =>
  inProject({ "a.ts": before }, ({ enumsmith, read }) => {
    expect(enumsmith("types", "--check").status).toBe(before === after ? 0 : 1);
    expect(read("a.ts")).toBe(before);
    expect(enumsmith("types").status).toBe(0);
    expect(read("a.ts")).toBe(after);
    expect(enumsmith("types", "--check")).toMatchObject({ status: 0, stdout: "0 of 1 file would change.\n" });
  }),
);

test.each([{}, { singleQuote: true, semi: false, printWidth: 50, useTabs: true }])(
  "agrees with Prettier set to %j",
  async (config) => {
    const pretty = (text) => format(text, { ...config, parser: "typescript" });
    const files = { "a.ts": await pretty(RICH), ".prettierrc": JSON.stringify(config) };
    await inProject(files, async ({ enumsmith, read, folder, install }) => {
      enumsmith("types");
      const reformatted = await pretty(read("a.ts"));
      expect(reformatted).not.toBe(read("a.ts"));
      writeFileSync(join(folder, "a.ts"), reformatted);
      expect(enumsmith("types", "--check").status).toBe(0);

      install("prettier");
      writeFileSync(join(folder, "a.ts"), files["a.ts"]);
      enumsmith("types");
      expect(read("a.ts")).toBe(reformatted);
    });
  },
);

test("keeps a file's mode and a link to it, and leaves JavaScript and files with errors alone", () => {
  const files = {
    "real.txt": ENUM,
    "b.js": "/** @enumHelpers */ const O = {};",
    "c.ts": `${ENUM}\n/** @enumHelpers x */ enum G {}`,
  };
  return inProject(files, ({ enumsmith, read, folder }) => {
    chmodSync(join(folder, "real.txt"), 0o751);
    symlinkSync("real.txt", join(folder, "a.ts"));
    expect(enumsmith("types", "a.ts", "b.js", "c.ts").status).toBe(1);
    expect([read("real.txt"), read("b.js"), read("c.ts")]).toEqual([
      `${IMPORT}\n\n${ENUM}\n${LINE}`,
      files["b.js"],
      files["c.ts"],
    ]);
    expect([
      statSync(join(folder, "real.txt")).mode & 0o777,
      lstatSync(join(folder, "a.ts")).isSymbolicLink(),
    ]).toEqual([0o751, true]);
    expect(readdirSync(folder).sort()).toEqual(["a.ts", "b.js", "c.ts", "real.txt"]);
  });
});

test("changes no behaviour anywhere in the fixture tree", () => {
  const working = fixtures.filter(({ check }) => check);
  const pathOf = ({ name, settings }) => `${name}/${settings.fileName}`;
  const summary = (exports) =>
    Object.entries(exports)
      .map(([name, value]) => [name, isHelpers(value) && describeHelpers(value)])
      .sort();
  return inProject(
    Object.fromEntries(working.map((fixture) => [pathOf(fixture), fixture.source])),
    async ({ enumsmith, read }) => {
      expect(enumsmith("types").status).toBe(0);
      expect(enumsmith("types", "--check").status).toBe(0);
      for (const fixture of working) {
        for (const host of adapters) {
          const after = await run(host, read(pathOf(fixture)), fixture.settings);
          expect(summary(after)).toEqual(summary(await run(host, fixture.source, fixture.settings)));
        }
      }
    },
  );
});
