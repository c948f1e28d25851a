// What the ESLint plugin adds to a lint run.

import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { require } from "./compile.ts";
import { pairedRatio } from "./measure.ts";

/** Sources with components, casts, barrels and imports between packages, for `prefer-helpers` to follow. */
const SOURCES = {
  app: "@tanstack/react-router/src",
  core: "@tanstack/router-core/src",
  schemas: "ajv/lib",
};
const TSCONFIG = { compilerOptions: { paths: { "@tanstack/router-core": ["./core/index.ts"] } } };

/** The rules need no types, since a run with types is several times slower and would hide the plugin. */
function configWith(...more: string[]): string {
  const configs = ["@eslint/js", "typescript-eslint", ...more].map(
    (name) => `require(${JSON.stringify(require.resolve(name))}).configs.recommended`,
  );
  return `module.exports = [${configs.join(", ")}].flat();`;
}

/** The time of `eslint` with the plugin, relative to that without, on files that have no annotation. */
export async function lintRatio(): Promise<number> {
  const folder = mkdtempSync(join(tmpdir(), "enumsmith-lint-"));
  const command = join(dirname(require.resolve("eslint/package.json")), "bin/eslint.js");
  // A process for each run, so that loading the plugin and filling its caches count.
  const lintWith = (name: string, config: string) => {
    writeFileSync(join(folder, name), config);
    return (): void => {
      const { status, stderr } = spawnSync(process.execPath, [command, "-c", name, ...Object.keys(SOURCES)], {
        cwd: folder,
        stdio: ["ignore", "ignore", "pipe"],
      });
      // 1 is for findings, which these sources have.
      if (status !== 0 && status !== 1) throw new Error(`ESLint failed: ${stderr}`);
    };
  };
  try {
    for (const [name, source] of Object.entries(SOURCES))
      cpSync(`node_modules/${source}`, join(folder, name), { recursive: true });
    writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(TSCONFIG));
    const without = lintWith("without.cjs", configWith());
    const withPlugin = lintWith("with.cjs", configWith("enumsmith/eslint"));
    return await pairedRatio(without, withPlugin, 110);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
