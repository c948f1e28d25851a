// Tools that run TypeScript files directly, each with the command that the setup page gives.

import { beforeEach, describe, expect, test } from "vitest";
import { testRegister, testRegisterWithTools } from "../../test/bundlers/register-suite.ts";
import { addError, addWarning, expectErrorWithLocation, WARNING } from "../support/mistakes.ts";
import { useHost } from "../support/project.ts";
import { copyScript, expectScriptOutput } from "../support/script.ts";
import { command, snippets, symptom } from "../support/setup-page.ts";

const TSX = command("Node, tsx and ts-node", "tsx ");
const TS_NODE = command("Node, tsx and ts-node", "ts-node");
const NODE = command("Node, tsx and ts-node", "node --import");
const SWC_NODE = command("SWC", "@swc-node/register");

const withoutPlugin = (text) => text.replace(/--(import|require) enumsmith\/register |--env-file=.env /, "");

describe.each([
  { tool: "tsx as ESM", host: "node-20", type: "module", run: TSX },
  { tool: "tsx as CommonJS", host: "node-20", type: "commonjs", run: TSX },
  { tool: "tsx as CommonJS", host: "node-24", type: "commonjs", run: TSX },
  { tool: "ts-node", host: "node-20", type: "commonjs", run: TS_NODE },
  {
    tool: "Node",
    host: "node-24",
    type: "module",
    run: NODE.replace("node ", "node --experimental-transform-types "),
  },
  {
    tool: "@swc-node/register",
    host: "node-20",
    type: "module",
    run: SWC_NODE,
    setup: "SWC",
  },
  { tool: "Bun", host: "node-24", type: "module", run: "bun src/main.ts", setup: "Bun" },
])("$tool, in $host", ({ tool, host, type, run, setup }) => {
  const project = useHost(host);
  const showsWarnings = setup !== "SWC";

  beforeEach(() => {
    copyScript(project);
    project.write({ "src/package.json": JSON.stringify({ type }), ...(setup && snippets(setup)) });
    if (setup === "SWC") project.write({ ".env": "SWCRC=true\n" });
    if (tool === "Node") project.edit("src/main.ts", '"./order"', '"./order.ts"');
    if (type === "commonjs")
      project.write({ "tsconfig.json": '{ "compilerOptions": { "module": "NodeNext" } }' });
  });

  test(`the program works, and the run ${showsWarnings ? "shows" : "hides"} warnings`, async () => {
    addWarning(project, "src/order.ts");
    const output = await project.run(`${run} > result.json`);
    expect(output.includes(WARNING), output).toBe(showsWarnings);
    expectScriptOutput(project.read("result.json"));
  });

  test("a bad annotation fails the run, with its message and location", async () => {
    addError(project, "src/order.ts");
    expectErrorWithLocation(await project.fail(run));
  });

  test("a missing plugin looks as the setup page says", async () => {
    project.remove("bunfig.toml");
    // ES modules name the first import that is missing.
    project.edit("src/main.ts", "{ NotifyHelpers, OrderStatusHelpers }", "{ OrderStatusHelpers }");
    project.edit("src/main.ts", "NotifyHelpers.format(5)", "null");
    expect(await project.fail(withoutPlugin(run))).toContain(symptom("The plugin is missing", tool));
  });
});

describe("on Node 26", () => {
  const project = useHost("node-26");

  test("type stripping runs a union and an object", async () => {
    project.copy("e2e/apps/erasable", "src");
    project.write({ "src/package.json": '{ "type": "module" }' });
    expect(await project.run("node --version")).toMatch(/^v26\./);
    expect(await project.run(NODE)).toBe("High far-left\n");
  });

  test("an enum needs tsx, as the troubleshooting page says", async () => {
    copyScript(project);
    project.edit("src/main.ts", '"./order"', '"./order.ts"');
    expect(await project.fail(NODE)).toContain(symptom("Other messages", "Node"));
    expectScriptOutput(await project.run(TSX));
  });

  describe("register", () => {
    const node = project.path("node_modules/.bin/node");
    testRegister(node);
    testRegisterWithTools(node, { stripsTypes: true });
  });
});

describe("on Node 24", () => {
  const project = useHost("node-24");

  test("`nest build` gives helpers with the SWC builder, which hides warnings, and not with tsc", async () => {
    copyScript(project);
    const compilerOptions = { module: "NodeNext", rootDir: "src", outDir: "dist" };
    project.write({
      ...snippets("SWC"),
      "tsconfig.json": JSON.stringify({ compilerOptions, include: ["src"] }),
    });
    addWarning(project, "src/order.ts");
    expect(await project.run("nest build -b swc")).not.toContain(WARNING);
    expectScriptOutput(await project.run("node dist/main.js"));

    await project.run("nest build");
    expect(await project.fail("node dist/main.js")).toContain(symptom("The plugin is missing", "NestJS"));
  });
});

describe("a bundler", () => {
  const project = useHost("node-20");

  test.each(["esm", "cjs"])(
    "keeps a bare import of register, and drops one of the library, in dist/%s",
    async (format) => {
      const { exports } = JSON.parse(project.read("node_modules/enumsmith/package.json"));
      const path = (key) =>
        `./node_modules/enumsmith/${exports[key][format === "esm" ? "import" : "require"]}`;
      project.write({ "main.js": `import "${path("./register")}";\nimport "${path(".")}";\n` });
      await project.run("esbuild main.js --bundle --platform=node --format=esm --outfile=bundle.js");
      expect(project.read("bundle.js")).toContain(`dist/${format}/bundler-plugin/register.js`);
      expect(project.read("bundle.js")).not.toContain(`dist/${format}/shared/library/index.js`);
    },
  );
});
