// Node's hooks differ by version, so the end-to-end tests run this suite on newer ones.

import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { require } from "../support/paths.ts";
import { BAD_TIDE, EXPORTED_TIDE, inProject, TIDE } from "./support.ts";

const REGISTER = ["--import", "enumsmith/register"];
const TSX = ["--import", pathToFileURL(require.resolve("tsx")).href];
const TSX_API = pathToFileURL(require.resolve("tsx/esm/api").replace(/cjs$/, "mjs")).href;

const printed = (stdout) => ({ failed: false, stdout, stderr: "" });

function runnerOf(execPath) {
  return (files, ...args) =>
    inProject(
      files,
      (cwd) =>
        new Promise((done) =>
          execFile(execPath, args, { cwd }, (error, stdout, stderr) =>
            done({ failed: !!error, stdout, stderr }),
          ),
        ),
    );
}

/** Tests `enumsmith/register` on the Node at `execPath`. */
export function testRegister(execPath) {
  const node = runnerOf(execPath);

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
      "main.mjs":
        'await import("./warns.mjs"); await import("./warns.mjs?again"); await import("./bad.mjs");',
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
      require.extensions[".ts"] = (module, path) => module._compile(fs.readFileSync(fs.openSync(path), "utf8") + ";", path);
      require("./tide.ts");`,
      "tide.ts": TIDE,
    };
    const { failed, stderr } = await node(files, ...REGISTER, "main.cjs");
    expect(failed).toBe(true);
    expect(stderr).toMatch(
      /tide.ts: enumsmith\(unsupported-host\): enumsmith\/register could not add the helpers/,
    );
  });

  test.each([
    ["an entry point", "tide.cjs", {}, "tide.cjs"],
    ["an import", "tide.cjs", {}, "main.mjs"],
    ["a .js file of a CommonJS package", "tide.js", { type: "commonjs" }, "main.mjs"],
    ["a .js file of a package with no type", "tide.js", {}, "main.mjs"],
  ])(
    "CommonJS as %s has the whole of `require`, as does what it requires, and warns once",
    async (_, name, manifest, main) => {
      const files = {
        "package.json": JSON.stringify(manifest),
        "main.mjs": `import { label } from "./${name}";`,
        [name]: `${TIDE.replace("{ Low", "{ /** @lable a */ Low")}exports.label = TideHelpers.label(0);
      console.log(exports.label, require.cache[__filename] === module, require("./plain.cjs"));`,
        "plain.cjs": "module.exports = typeof require.cache + typeof require.extensions;",
      };
      const { stdout, stderr } = await node(files, ...REGISTER, main);
      expect(stdout).toBe("Low water true objectobject\n");
      expect(stderr.match(/near-miss/g)).toHaveLength(1);
    },
  );

  test("tsx's scoped `require` and `tsImport` give helpers, in what the file imports too", async () => {
    const files = {
      "package.json": "{}",
      "main.cjs": `
      const { a, b } = require(${JSON.stringify(require.resolve("tsx/cjs/api"))}).require("./a.ts", __filename);
      import(${JSON.stringify(TSX_API)}).then(({ tsImport }) => tsImport("./c.mts", __filename))
        .then(({ TideHelpers }) => console.log(a, b, TideHelpers.label(0)));`,
      "a.ts": `import { TideHelpers as B } from "./b"; ${TIDE}export const a = TideHelpers.label(0), b = B.label(1);`,
      "b.ts": EXPORTED_TIDE,
      "c.mts": EXPORTED_TIDE,
    };
    const { stdout, stderr } = await node(files, ...REGISTER, "main.cjs");
    expect(stdout, stderr).toBe("Low water High water Low water\n");
  });
}

/** The slow cases: Node's test coverage, and `tsx watch`. */
export function testRegisterWithTools(execPath, { stripsTypes }) {
  const node = runnerOf(execPath);

  test.each(
    [
      ["tide.mjs", []],
      ["tide.cjs", []],
      ["tide.mts", ["--enable-source-maps", ...TSX]],
      ...(stripsTypes ? [["tide.mts", []]] : []),
    ].map(([name, flags]) => ({ name, flags, how: flags.length ? "tsx" : "Node" })),
  )(
    "the coverage of $name, run by $how, is that of the file without an annotation",
    async ({ name, flags }) => {
      const isCommonJs = name.endsWith("cjs");
      const source = `${TIDE}function unused() {
  return Tide;
}
/** @enumHelpers */
const Side = { Port: "port", Starboard: "starboard" }; const beside = () => Side;
function used(isLow) {
  if (isLow) {
    return "low";
  }
  return typeof TideHelpers + typeof SideHelpers;
}
${isCommonJs ? "module.exports =" : "export"} { used, unused, beside };
`;
      async function coverageOf(text) {
        const files = { [name]: text, "tide.test.mjs": `import { used } from "./${name}"; used(false);` };
        const cover = ["--test", "--experimental-test-coverage", "--test-reporter=lcov"];
        const { stdout } = await node(files, ...flags, ...REGISTER, ...cover, "tide.test.mjs");
        const record = stdout.split("end_of_record").find((part) => part.includes(`SF:${name}\n`));
        return record.match(/^(?:DA:\d+,0|FNDA:0,.*|LF:.*)$/gm).map((line) => line.replace(/_\d+$/, ""));
      }
      const coverage = await coverageOf(source);
      expect(coverage).toEqual(expect.arrayContaining(["DA:4,0", "DA:10,0"]));
      expect(coverage).toEqual(await coverageOf(source.replaceAll("@enumHelpers", "nothing here")));
    },
  );

  test.each(["module", "commonjs"])(
    "`tsx watch` on a %s package restarts when a bad annotation is mended",
    (type) => {
      const files = {
        "package.json": JSON.stringify({ type }),
        // tsx loses what a CommonJS program requires if it fails before it has reached the watcher, whatever the error.
        "main.ts": `setTimeout(async () => {
      const { TideHelpers } = ${type === "module" ? "await import" : "require"}("./tide.ts");
      console.log(TideHelpers.label(0));
    }, 200);`,
        "tide.ts": BAD_TIDE,
      };
      return inProject(files, async (cwd) => {
        const watcher = spawn(execPath, [require.resolve("tsx/cli"), "watch", ...REGISTER, "main.ts"], {
          cwd,
        });
        const closed = once(watcher, "close");
        let output = "";
        for (const stream of [watcher.stdout, watcher.stderr]) stream.on("data", (text) => (output += text));
        try {
          await expect.poll(() => output, { timeout: 60_000 }).toContain("enumsmith(invalid-option)");
          // The watcher may not be on the file yet, so it is saved until the program has restarted.
          const save = () => {
            if (!/Rerunning|Restarting/.test(output)) writeFileSync(join(cwd, "tide.ts"), EXPORTED_TIDE);
            return output;
          };
          await expect.poll(save, { timeout: 60_000, interval: 500 }).toContain("Low water");
        } finally {
          watcher.kill();
          await closed;
        }
      });
    },
    150_000,
  );
}
