import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { code, guardFile, inApp, listFile, ROLE, tsconfig } from "./support.ts";

/** With `is`, the text is `never` where the guard fails. */
const NARROWED = code`
  import { Role } from "./role";

  export function check(role: Role): string {
    return Object.values(Role).includes(role) ? "" : role.trim();
  }
`;

const tsc = (folder, ...words) =>
  spawnSync(process.execPath, [join(folder, "node_modules/typescript/bin/tsc"), ...words], {
    cwd: folder,
    encoding: "utf8",
  });

test("an edit that adds an error is taken back, also beside a good one, and old errors and broken files do not count", () =>
  inApp(
    {
      "role.ts": ROLE,
      "both.ts": `${NARROWED}${listFile().replace(/.*\n/, "")}`,
      "old-error.ts": `${listFile()}export const wrong: number = "1";\n`,
      "broken.ts": "export const = (;\n",
    },
    ({ migrate, files, original }) => {
      expect(migrate("--write")).toMatchObject({
        status: 1,
        changedFiles: ["both.ts", "old-error.ts"],
        left: [
          { file: "both.ts", line: 4, kind: "guard", reason: expect.stringMatching(/^taken back.*TS2339/) },
        ],
        skipped: [{ file: "broken.ts", reason: expect.stringContaining("does not parse") }],
      });
      expect(files()).toEqual({
        ...original,
        "both.ts": expect.stringMatching(/Object\.values\(Role\)\.includes[^]*choices\(Role/),
        "old-error.ts": expect.stringContaining("choices(Role"),
      });
    },
  ));

test("an error in a project that refers to the edited one counts", () => {
  const composite = { composite: true, outDir: "dist" };
  return inApp(
    {
      "tsconfig.json": JSON.stringify({ files: [], references: [{ path: "lib" }, { path: "app" }] }),
      "lib/tsconfig.json": tsconfig(composite),
      "lib/role.ts": ROLE,
      "lib/extended.ts": listFile(),
      "lib/guard.ts": guardFile(),
      "app/tsconfig.json": tsconfig(composite, { references: [{ path: "../lib" }] }),
      "app/main.ts": code`
        import { roles } from "../lib/extended";
        import { Role } from "../lib/role";

        roles.push({ value: Role.Guest, label: "Guest" });
      `,
    },
    ({ migrate, folder }) => {
      expect(migrate("--write")).toMatchObject({
        status: 0,
        changedFiles: ["lib/guard.ts", "lib/role.ts"],
        left: [{ file: "lib/extended.ts", reason: expect.stringContaining("says in app/main.ts: TS2322") }],
      });
      expect(tsc(folder, "--build")).toMatchObject({ status: 0, stdout: "" });
    },
  );
});

test("a project that imports an edited file counts, and a misconfigured one that does not is passed over", () =>
  inApp(
    {
      "tsconfig.json": undefined,
      "lib/tsconfig.json": tsconfig(),
      "lib/role.ts": ROLE,
      "lib/extended.ts": listFile(),
      "lib/kept.ts": listFile(),
      "app/tsconfig.json": tsconfig(),
      "app/main.ts":
        'import { roles } from "../lib/extended";\nroles.some(({ value }) => value === "guest");\n',
      "other/tsconfig.json": tsconfig({ module: "nonsense" }),
      "other/main.ts": "export {};\n",
    },
    ({ migrate }) =>
      expect(migrate("--write")).toMatchObject({
        status: 0,
        changedFiles: ["lib/kept.ts"],
        left: [{ reason: expect.stringContaining("says in app/main.ts") }],
      }),
  ));

test("--verify names the checker", () =>
  inApp(
    {
      "tsconfig.json": undefined,
      "check.json": tsconfig(),
      "role.ts": ROLE,
      "a.ts": NARROWED,
      "b.ts": listFile(),
    },
    ({ migrate }) => {
      const command = "node node_modules/typescript/bin/tsc --noEmit --pretty -p check.json";
      expect(migrate("--write", "--verify", command)).toMatchObject({
        changedFiles: ["b.ts"],
        checkers: [command],
        left: [{ file: "a.ts" }],
      });
    },
  ));

test.for([
  ["TypeScript is not installed", {}, [], ["enumsmith"]],
  ["no tsconfig.json includes list.ts", { "tsconfig.json": undefined }, []],
  ["tsc stops before any edit, at tsconfig.json", { "tsconfig.json": tsconfig({ module: "nonsense" }) }, []],
  ['"no-such-checker" stops before any edit', {}, ["--verify", "no-such-checker"]],
])("nothing changes where %s", ([reason, more, flags, packages]) =>
  inApp(
    { "role.ts": ROLE, "list.ts": listFile(), ...more },
    ({ migrate, files, original }) => {
      expect(migrate("--write", ...flags)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining(`no type checker could run, so nothing was changed: ${reason}`),
      });
      expect(files()).toEqual(original);
    },
    packages,
  ),
);

test("the report names the changed files that the checker does not read", () =>
  inApp(
    { "role.ts": ROLE, "list.ts": listFile(), "Menu.vue": `<script lang="ts">\n${listFile()}</script>\n` },
    ({ enumsmith, read }) => {
      expect(enumsmith("migrate", "--write").stdout).toContain(
        "No new errors from tsc.\nNo type checker ran on Menu.vue.\n",
      );
      expect(read("Menu.vue")).toBe(`<script lang="ts">\n${read("list.ts")}</script>\n`);
    },
  ));

test("Prettier lays out a file that it had formatted, and no other", () => {
  const long = listFile().replace(
    /\[\n[^]*/,
    '[{ value: Role.Admin, label: "A" }, { value: Role.Guest, label: "G" }];\n',
  );
  const files = { ".prettierrc": '{ "printWidth": 60 }', "role.ts": ROLE, "untidy.ts": long };
  const tidy = listFile()
    .replace('"Editor" }', '"Editor", hint: "Ed" }')
    .replace(
      '{ value: Role.Admin, label: "Admin" }',
      '{\n    value: Role.Admin,\n    label: "Administrator",\n    hint: "Can change all the settings",\n  }',
    );
  return inApp(
    { ...files, "tidy.ts": tidy },
    ({ migrate, read }) => {
      expect(migrate("--write").changedFiles).toEqual(["tidy.ts", "untidy.ts"]);
      expect(read("tidy.ts")).toContain('  Admin: {\n    label: "Administrator",\n');
      expect(read("untidy.ts")).toContain('choices(Role, { Admin: "A", Guest: "G", Member: null });');
    },
    ["enumsmith", "typescript", "prettier"],
  );
});
