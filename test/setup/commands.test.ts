import { expect, test } from "vitest";
import { inProject } from "../cli/support.ts";
import { ANNOTATED, asTexts } from "./support.ts";

const CONFIG = "export default {};\n";

test("types and check print the hint on standard error, and their results stay the same", () =>
  inProject(asTexts({ "vite.config.ts": CONFIG, "tide.ts": ANNOTATED }), ({ enumsmith, read }) => {
    const stderr = expect.stringMatching(/^hint: vite\.config\.ts does not load/);
    expect(enumsmith("types")).toMatchObject({ status: 0, stderr });
    expect(enumsmith("check", "--strict", "--json")).toMatchObject({ status: 0, stdout: "[]\n", stderr });
    expect(read("vite.config.ts")).toBe(CONFIG);
  }));

test("a standalone annotation needs no plugin", () => {
  const source = ANNOTATED.replace("@enumHelpers", "@enumHelpers standalone");
  return inProject(asTexts({ "vite.config.ts": CONFIG, "tide.ts": source }), ({ enumsmith }) => {
    expect(enumsmith("types")).toMatchObject({ status: 0, stderr: "" });
  });
});
