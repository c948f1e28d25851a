import { expect, test } from "vitest";
import { ENUM } from "../lines/support.ts";
import { inProject } from "./support.ts";

const WITHOUT_PLUGIN = { "package.json": "{}", "vite.config.ts": "export default { plugins: [] };\n" };
const HINT = expect.stringMatching(/^hint: .*vite\.config\.ts[^]*enumsmith\/vite[^]*standalone/);

test("the hint goes to standard error, and changes neither the exit code nor the JSON", () =>
  inProject({ ...WITHOUT_PLUGIN, "a.ts": ENUM }, ({ enumsmith }) => {
    expect(enumsmith("types")).toMatchObject({ status: 0, stderr: HINT });
    expect(enumsmith("check", "--strict", "--json")).toMatchObject({
      status: 0,
      stdout: "[]\n",
      stderr: HINT,
    });
  }));

test("a standalone annotation gets no hint", () =>
  inProject({ ...WITHOUT_PLUGIN, "a.ts": ENUM.replace("*/", "standalone */") }, ({ enumsmith }) => {
    expect(enumsmith("types")).toMatchObject({ status: 0, stderr: "" });
  }));
