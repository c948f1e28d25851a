import { describe, expect, test } from "vitest";
import { ENUM, IMPORT, LINE } from "../../test/lines/support.ts";
import { copyScript, expectScriptOutput } from "../support/script.ts";
import { snippets } from "../support/setup-page.ts";
import { useWindows } from "../support/windows.ts";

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
