import { expect, inject, onTestFinished, test } from "vitest";
import { LARGE } from "../../test/types/large.ts";
import { readTracked } from "../support/paths.ts";
import { Project } from "../support/project.ts";
import { compilers } from "../support/typescript.ts";

// Without `skipLibCheck`, so that the package's own declarations are checked too.
const compilerOptions = { strict: true, noEmit: true, module: "nodenext", lib: ["es2022"], types: [] };

test.each(compilers)("the packed types hold in TypeScript $version", async ({ tsc }) => {
  const project = new Project();
  onTestFinished(() => project.remove(""));
  project.copy("test/types/programs", "types/programs");
  project.write({
    "package.json": '{ "type": "module" }',
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    "library/enums.ts": readTracked("test/library/enums.ts"),
    "large.ts": LARGE,
  });
  const { version } = JSON.parse(readTracked("package-lock.json")).packages[
    "node_modules/@standard-schema/spec"
  ];
  await project.run(`npm install "${inject("tarball")}" @standard-schema/spec@${version}`);

  expect(await project.run(tsc)).toBe("");
  project.write({ "wrong.ts": 'import { helpersFor } from "enumsmith"; helpersFor(["low"]).byName.high;' });
  expect(await project.fail(tsc)).toContain("Property 'high' does not exist");
});
