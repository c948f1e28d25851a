import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** Resolves the development dependencies, and `enumsmith` itself as it was built. */
export const require = createRequire(join(root, "package.json"));

export const swcCache = join(root, "node_modules/.cache/swc");

/** Runs `use` on a new folder that has these files, and then removes it. */
export async function inFolder(files, use) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "enumsmith-")));
  try {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
