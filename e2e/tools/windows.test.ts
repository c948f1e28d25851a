import { readdirSync } from "node:fs";
import { beforeEach, describe, expect, test } from "vitest";
import { ENUM, IMPORT, LINE } from "../../test/lines/support.ts";
import { copyScript, expectScriptOutput } from "../support/script.ts";
import { snippets } from "../support/setup-page.ts";
import { NODE, useWindows } from "../support/windows.ts";

const project = useWindows();

const crlf = (text) => text.replaceAll("\n", "\r\n");
const SOURCE = crlf(`${ENUM}\n`);
const WRITTEN = crlf(`${IMPORT}\n\n${ENUM}\n${LINE}\n`);

async function outputOf(running) {
  const { status, output } = await running;
  expect(status, output).toBe(0);
  return output;
}

describe("the command", () => {
  const [A, DEEP, GENERATED, PAGE] = [
    "src/a.ts",
    "src/deep er/é.ts",
    "src/generated/b.ts",
    "app/(shop)/[id]/page.ts",
  ];
  const FILES = [A, DEEP, GENERATED, PAGE];

  test.each([
    [["src\\**\\*.ts"], [A, DEEP, GENERATED]],
    [
      ["src", "!src\\generated\\**"],
      [A, DEEP],
    ],
    [[".\\src\\", "!**\\generated\\*.ts", "!SRC\\Deep er"], [A]],
    [["src/**/*.ts", "!src/{generated\\*,a}.ts"], [DEEP]],
    [
      ["app\\(shop)\\[id]\\*.ts", "..\\my app\\src\\*.ts"],
      [A, PAGE],
    ],
    [["app/\\(shop\\)/\\[id\\]/*.ts"], [PAGE]],
    [
      ["<here>\\src\\**\\*.ts", "!<here>\\src\\gen*\\**"],
      [A, DEEP],
    ],
    [["<here, from a glob at the root>\\src\\*.ts"], [A]],
  ])("types %j rewrites %j", async (args, rewritten) => {
    project.write(Object.fromEntries(FILES.map((name) => [name, SOURCE])));
    const here = project.windowsPath("");
    const expand = (arg) => arg.replace("<here>", here).replace(/<here.*>/, here.replace(/\\\w/, "\\?"));
    await outputOf(project.enumsmith("types", ...args.map(expand)));
    expect(FILES.map(project.read)).toEqual(
      FILES.map((name) => (rewritten.includes(name) ? WRITTEN : SOURCE)),
    );
  });

  test("check names a file as Windows does, and skips what .gitignore lists", async () => {
    project.write({ [A]: SOURCE, [GENERATED]: SOURCE, ".gitignore": crlf("/src/generated/\n") });
    expect(await project.enumsmith("check", "--strict")).toEqual({
      status: 1,
      output: expect.stringMatching(/^src\\a\.ts:2:13: warning: [^]*1 warning in 1 file/),
    });
  });

  test("types finds the project's Prettier", async () => {
    project.write({ [A]: SOURCE, ".prettierrc": '{ "singleQuote": true }' });
    await outputOf(project.enumsmith("types"));
    expect(project.read(A)).toBe(WRITTEN.replaceAll('"', "'"));
  });

  test("--watch follows new folders, and lets a watched one be renamed and deleted", async () => {
    project.write({ [A]: SOURCE, [DEEP]: SOURCE });
    const { output } = project.startNode(
      project.bin("enumsmith"),
      "types",
      "--watch",
      "src",
      "!src\\generated",
    );
    await expect.poll(output).toContain("Watching 2 files");
    const inWindows = (code) => outputOf(project.node("-e", code));
    const save = (name) =>
      inWindows(
        `fs.mkdirSync(path.dirname("${name}"), { recursive: true }); fs.writeFileSync("${name}", ${JSON.stringify(SOURCE)})`,
      );
    const expectUpdate = async (name) => {
      await save(name);
      await expect.poll(() => project.read(name)).toBe(WRITTEN);
    };
    await save(GENERATED);
    await expectUpdate(DEEP);
    expect(project.read(GENERATED)).toBe(SOURCE);
    await inWindows('fs.renameSync("src/deep er", "src/moved"); fs.rmSync("src", { recursive: true })');
    await expectUpdate("src/new/deep/c.ts");
    expect(output()).not.toContain("error");
  });
});

describe("migrate", () => {
  const [MODEL, FORM, MENU] = ["src/model/status.ts", "src/order form/é.ts", "src/menu.ts"];
  const list = (type, names) =>
    [
      `export const options${type} = [`,
      ...names.map((name) => `  { value: Status.${name}, label: "${name}".toUpperCase() },`),
      "];",
    ].join("\n");
  const FILES = {
    [MODEL]: crlf(
      'export enum Status {\n  Open = "open",\n  Paid = "paid",\n  Sent = "sent",\n  Lost = "lost",\n}\n',
    ),
    [FORM]: crlf(`import { Status } from "@/model/status";

${list("", ["Open", "Paid", "Sent"])}

export const statusOf = (url: { searchParams: Map<string, string> }) => url.searchParams.get("s") as Status;

${list("All", ["Open", "Paid", "Sent", "Lost"]).replaceAll(", label", ",\n    label")}
`),
    [MENU]: crlf(`import { Status } from "./model/status";

export const isStatus = (text: string) => Object.values(Status).includes(text as Status);
`),
  };
  const texts = () => Object.fromEntries(Object.keys(FILES).map((name) => [name, project.read(name)]));
  const leftovers = () => readdirSync(project.folder).filter((name) => name.startsWith(".enumsmith"));
  // Git for Windows is in no registry, so nothing could restore a file here.
  const WRITE = ["migrate", "--write", "--force", "--plugin"];

  beforeEach(() => {
    const compilerOptions = {
      strict: true,
      module: "preserve",
      lib: ["es2022"],
      types: [],
      skipLibCheck: true,
      paths: { "@/*": ["./src/*"] },
    };
    project.write({ ...FILES, "tsconfig.json": JSON.stringify({ compilerOptions, include: ["src"] }) });
  });

  test("the report follows an alias, and names files as Windows does", async () => {
    const report = await outputOf(project.enumsmith("migrate", "src\\**\\*.ts"));
    expect(report).toMatch(/src\\order form\\é\.ts:3 +3 of 4 Status, without Lost/);
    expect(report).toMatch(/src\\order form\\é\.ts:9 +as Status/);
    expect(report).toContain('npx enumsmith migrate "src\\**\\*.ts" --write');
    expect(texts()).toEqual(FILES);
  });

  test("--write changes nothing where git cannot run", async () => {
    const { status, output } = await project.enumsmith("migrate", "--write");
    expect([status, texts()]).toEqual([2, FILES]);
    expect(output).toContain("--force");
  });

  test("--write checks the edits with the project's tsc, and keeps the line ends", async () => {
    const output = await outputOf(project.enumsmith(...WRITE));
    expect(output).toContain("No new errors from tsc.");
    expect(output).not.toContain("unchecked");
    expect(project.read(MODEL)).toContain("const StatusHelpers");
    expect(project.read(FORM)).toContain("choices(Status");
    expect(project.read(MENU)).toContain("StatusHelpers.is(text)");
    expect(Object.values(texts()).join("")).not.toMatch(/(?<!\r)\n|from ".*\\/);
    expect(leftovers()).toEqual([]);
    await outputOf(project.node(project.bin("typescript"), "--noEmit"));
    await outputOf(project.enumsmith("check", "--strict"));
  });

  test("--write reverts only the edit that tsc rejects", async () => {
    project.write({
      // The guard needs the helpers, which would be one more export.
      "src/use.ts": `import * as model from "./model/status";
        export const exported: Record<keyof typeof model, true> = { Status: true };`,
    });
    const output = await outputOf(project.enumsmith(...WRITE));
    expect(output).toMatch(/menu\.ts:3 .*reverted.* in src\\use\.ts/);
    expect(texts()).toEqual({ ...FILES, [FORM]: expect.stringContaining("choices(Status") });
  });

  test("--verify runs in cmd.exe, and the edits are reverted if it fails", async () => {
    project.write({
      "check.cjs": `if (require("fs").readFileSync("${MENU}", "utf8").includes("StatusHelpers")) process.exit(1);`,
    });
    const output = await outputOf(project.enumsmith(...WRITE, "--verify", `${NODE} check.cjs`));
    expect(output).toContain("reverted with all other edits");
    expect([texts(), leftovers()]).toEqual([FILES, []]);
  });
});

test("register gives helpers to ES modules and to CommonJS", async () => {
  copyScript(project);
  project.edit("src/main.ts", '"./order"', '"./order.ts"');
  const flags = ["--no-warnings", "--import", "enumsmith/register", "--experimental-transform-types"];
  expectScriptOutput(await outputOf(project.node(...flags, "src\\main.ts")));

  project.write({ "a #1.cjs": "/** @enumHelpers */\nconst O = { A: 1 };\nconsole.log(OHelpers.nameOf(1));" });
  expect(await outputOf(project.node("--require", "enumsmith/register", "a #1.cjs"))).toBe("A\n");
});

test("Babel compiles a program that runs", async () => {
  copyScript(project);
  project.edit("src/main.ts", '"./order"', '"./order.js"');
  project.write({
    "babel.config.json": '{ "presets": ["@babel/preset-typescript"], "plugins": ["enumsmith/babel-plugin"] }',
  });
  await outputOf(project.node("compile.mjs", "babel"));
  expectScriptOutput(await outputOf(project.node("babel\\main.js")));
});

test("ESLint writes a line, and follows an alias and a barrel to the enum", async () => {
  const guard = (name, code) =>
    `import { ${name} } from "@/model";\n\nexport const isE = (x: never) => ${code};\n`;
  project.write({
    ...snippets("ESLint config"),
    "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    "src/model/index.ts": 'export * from "./e.js";\n',
    "src/model/e.ts": SOURCE.replace("{ A }", '{ A = "a" }'),
    "src/guard.ts": guard("E", "Object.values(E).includes(x)"),
  });
  const { output } = await project.node(project.bin("eslint"), "src");
  expect(output).toMatch(/src\\guard\.ts\s+3:.*enumsmith\/prefer-helpers/);
  await outputOf(project.node(project.bin("eslint"), "--fix", "src"));
  expect(project.read("src/model/e.ts")).toBe(WRITTEN.replace("{ A }", '{ A = "a" }'));
});
