import { execFile } from "node:child_process";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { require } from "../support/paths.ts";
import { BAD_TIDE, EXPORTED_TIDE, inProject, TIDE } from "./support.ts";

const REGISTER = ["--import", "enumsmith/register"];
const TSX = ["--import", pathToFileURL(require.resolve("tsx")).href];

function node(files, ...args) {
  return inProject(
    files,
    (cwd) =>
      new Promise((done) =>
        execFile(process.execPath, args, { cwd }, (error, stdout, stderr) =>
          done({ failed: !!error, stdout, stderr }),
        ),
      ),
  );
}

const printed = (stdout) => ({ failed: false, stdout, stderr: "" });

test.each([
  ["before", [...REGISTER, ...TSX]],
  ["after", [...TSX, ...REGISTER]],
])("%s tsx, it serves ES modules and CommonJS, whichever way they are loaded", async (_, flags) => {
  const tide = "/** @enumHelpers labels=sentence */\nexport enum Tide { LowWater }";
  const files = {
    ...Object.fromEntries(["a.mts", "b.cts", "c.ts", "d.ts"].map((name) => [name, tide])),
    "package.json": "{}",
    "main.mts": `
      import { createRequire } from "node:module";
      import { TideHelpers as a } from "./a.mts";
      import { TideHelpers as b } from "./b.cts";
      import { TideHelpers as c } from "./c.ts";
      const { TideHelpers: d } = createRequire(import.meta.url)("./d.ts");
      console.log([a, b, c, d].map((helpers) => helpers.label(0)).join());`,
  };
  expect(await node(files, ...flags, "main.mts")).toEqual(
    printed("Low water,Low water,Low water,Low water\n"),
  );
});

test("a script stays CommonJS, keeps its line numbers, and reads itself as written", async () => {
  const main = `${TIDE}const text = process.getBuiltinModule("fs").readFileSync(__filename, "utf8");
console.log(TideHelpers.label(0), /main.js:(\\d+)/.exec(new Error().stack)[1], text.length);`;
  const result = await node(
    { "package.json": "{}", "main.js": main },
    "--require",
    "enumsmith/register",
    "main.js",
  );
  expect(result).toEqual(printed(`Low water 4 ${main.length}\n`));
});

test("a warning is shown once, and an error ends the program, each with its place", async () => {
  const files = {
    "main.mjs": 'await import("./warns.mjs"); await import("./warns.mjs?again"); await import("./bad.mjs");',
    "warns.mjs": EXPORTED_TIDE.replace("{ Low", "{ /** @lable a */ Low"),
    "bad.mjs": BAD_TIDE,
  };
  const { failed, stderr } = await node(files, ...REGISTER, "main.mjs");
  expect(failed).toBe(true);
  expect(stderr.match(/warns.mjs:2:27: warning/g)).toHaveLength(1);
  expect(stderr).toMatch(/bad.mjs:1:\d+: enumsmith\(invalid-option\)/);
});

test("a loader that finds its own way to the file is an error, not missing helpers", async () => {
  const files = {
    "main.cjs": `
      const fs = require("fs");
      require.extensions[".ts"] = (module, path) => module._compile(fs.readFileSync(fs.openSync(path), "utf8"), path);
      require("./tide.ts");`,
    "tide.ts": TIDE,
  };
  const { failed, stderr } = await node(files, ...REGISTER, "main.cjs");
  expect(failed).toBe(true);
  expect(stderr).toMatch(/enumsmith\/register could not add the helpers to .*tide.ts/);
});
