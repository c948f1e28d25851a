import { describe, expect, test } from "vitest";
import { forOldTypeScript } from "../../scripts/build/old-typescript.ts";
import { LARGE } from "../../test/types/large.ts";
import { readTracked } from "../support/paths.ts";
import { useHost } from "../support/project.ts";

const project = useHost("typescript-old");

// `node` goes by `typesVersions` and the stub folders, and `node16` by `exports`. Neither has `skipLibCheck`.
const RESOLUTIONS = [
  { module: "commonjs", moduleResolution: "node", extensions: ["ts"] },
  { module: "node16", moduleResolution: "node16", extensions: ["mts", "cts"] },
];

function tsc(version, { module, moduleResolution }, more = {}) {
  const compilerOptions = { strict: true, noEmit: true, esModuleInterop: true, target: "es2022", types: [] };
  project.write({
    "tsconfig.json": JSON.stringify({
      compilerOptions: { ...compilerOptions, lib: ["es2022"], module, moduleResolution, ...more },
    }),
  });
  return `node node_modules/typescript-${version}/bin/tsc`;
}

describe.each(["4.9", "5.0"])("TypeScript %s", (version) => {
  test.each(RESOLUTIONS)("each entry point has types, resolved by $moduleResolution", async (resolution) => {
    const program = readTracked("e2e/apps/installed/entry-points.mts");
    for (const extension of resolution.extensions) project.write({ [`main.${extension}`]: program });
    expect(await project.run(tsc(version, resolution))).toBe("");
  });

  test("the types are those of later versions", async () => {
    project.copy("test/types/programs", "types/programs");
    project.write({ "library/enums.ts": readTracked("test/library/enums.ts"), "large.ts": LARGE });
    if (version === "4.9") {
      // There, any number is a member of a numeric enum, and an enum with a computed member is no union.
      for (const path of ["types/programs/helpers.ts", "types/programs/lists.ts"]) {
        project.write({ [path]: project.read(path).replace(/.*Since TypeScript 5\.0/, "") });
      }
      const typeOf = "types/programs/type-of.ts";
      project.write({ [typeOf]: forOldTypeScript(project.read(typeOf)) });
    }
    expect(await project.run(tsc(version, RESOLUTIONS[0]))).toBe("");
  });

  test("a standalone line compiles, and mistakes name the member", async () => {
    project.write({
      "tide.ts": `
        /** @enumHelpers standalone */
        export type Tide = /** @default */ | "low" | "high" | /** @exclude */ 0;
        /** @enumHelpers standalone flags */
        export enum Access { /** @meta code="r" */ Read = 1, Write = 2 }
        /** @enumHelpers standalone */
        export const SIDES = ["left", "right"] as const;`,
    });
    await project.run("enumsmith types");
    const command = tsc(version, RESOLUTIONS[0], { declaration: true, noEmit: false, outDir: "out" });
    expect(await project.run(command)).toBe("");

    project.write({
      "wrong.ts": `import { choices } from "enumsmith"; import { Access, TideHelpers } from "./tide";
        choices(TideHelpers, { low: "Low" });
        choices(Access, { Read: "Read", Write: null, Run: "Run" });`,
    });
    const errors = await project.fail(command);
    expect(errors).toMatch(/wrong.ts\(2,.*\n.*Property 'high' is missing/);
    expect(errors).toMatch(/wrong.ts\(3,.*UnknownMember<"Run">/);
  });
});

test.each(RESOLUTIONS)(
  "TypeScript 4.8 gets one error for an import, by $moduleResolution",
  async (resolution) => {
    project.write({
      "a.ts": 'import { choices, type EnumHelpers } from "enumsmith";\nchoices({}, {} as EnumHelpers<{}>);',
      "b.ts": 'import enumsmith from "enumsmith/vite";\nenumsmith();',
    });
    const errors = await project.fail(tsc("4.8", resolution, { skipLibCheck: true }));
    expect(errors.trim().split("\n")).toEqual(
      Array(2).fill(expect.stringContaining("enumsmith-needs-typescript-4.9-or-later")),
    );
  },
);
