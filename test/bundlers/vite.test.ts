import { rolldown } from "rolldown";
import { rollup } from "rollup";
import { build, createLogger, createServer } from "vite";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { execute } from "../support/execute.ts";
import { require } from "../support/paths.ts";
import { BAD_TIDE, EXPORTED_TIDE, inProject } from "./support.ts";

const enumsmith = require("enumsmith/vite");

async function bundle(folder, config = {}) {
  const [{ output }] = await build({
    root: folder,
    configFile: false,
    logLevel: "silent",
    plugins: [enumsmith()],
    build: { write: false, lib: { entry: "main.js", formats: ["cjs"], fileName: "main" } },
    ...config,
  });
  return output;
}

test("?raw and ?url give the file as written", () => {
  const main = ["raw", "url"]
    .map((query) => `export { default as ${query} } from "./bad.ts?${query}";`)
    .join("");
  return inProject({ "main.js": main, "bad.ts": BAD_TIDE }, async (folder) => {
    const { raw, url } = execute((await bundle(folder))[0].code);
    expect([raw, atob(url.split(",")[1])]).toEqual([BAD_TIDE, BAD_TIDE]);
  });
});

test.each([
  ["by itself", {}],
  ["once, if the config lists the plugin for workers too", { worker: { plugins: () => [enumsmith()] } }],
])("a worker gets its helpers %s", (_, config) => {
  const files = {
    "main.js": 'export { default } from "./worker.ts?worker";',
    "worker.ts": `${EXPORTED_TIDE}postMessage(TideHelpers.label(0));`,
  };
  return inProject(files, async (folder) => {
    const { source } = (await bundle(folder, config)).find(({ fileName }) => fileName.includes("worker"));
    const messages = [];
    new Function("postMessage", source)((message) => messages.push(message));
    expect(messages).toEqual(["Low water"]);
  });
});

test("the dev server starts without a warning, and adds helpers to a dependency that ships its source", () => {
  const files = {
    "index.html": '<script type="module">import { TideHelpers } from "tides";</script>',
    "node_modules/tides/package.json": '{ "type": "module", "main": "index.js" }',
    "node_modules/tides/index.js": EXPORTED_TIDE,
    "package.json": '{ "type": "module" }',
  };
  return inProject(files, async (folder) => {
    const problems = [];
    const note = (message) => problems.push(message);
    const server = await createServer({
      root: folder,
      configFile: false,
      customLogger: { ...createLogger("silent"), warn: note, warnOnce: note, error: note },
      plugins: [enumsmith()],
      server: { middlewareMode: true, ws: false, watch: null },
    });
    try {
      const path = join(folder, "node_modules/.vite/deps/tides.js");
      await expect.poll(() => readFileSync(path, "utf8"), { timeout: 60_000 }).toContain("TideHelpers");
      expect(require(path).TideHelpers.label(0)).toBe("Low water");
      expect(problems).toEqual([]);
    } finally {
      await server.close();
    }
  });
});

test.each([
  ["Rollup", rollup],
  ["Rolldown", rolldown],
])("%s takes enumsmith/rollup, with options", (_, host) =>
  inProject({ "main.js": EXPORTED_TIDE }, async (folder) => {
    const plugins = [require("enumsmith/rollup")({ text: "kebab" })];
    const result = await host({ input: join(folder, "main.js"), external: /^enumsmith/, plugins });
    const { output } = await result.generate({ format: "cjs" });
    expect(execute(output[0].code).TideHelpers.format(0)).toBe("low-water");
  }),
);

test("Rolldown's text modules are left as written", () =>
  inProject(
    { "main.js": 'export { default as text } from "./bad.ts";', "bad.ts": BAD_TIDE },
    async (folder) => {
      const plugins = [require("enumsmith/rollup")()];
      const result = await rolldown({
        input: join(folder, "main.js"),
        moduleTypes: { ".ts": "text" },
        plugins,
      });
      expect(execute((await result.generate({ format: "cjs" })).output[0].code).text).toBe(BAD_TIDE);
    },
  ));
