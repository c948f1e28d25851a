import { cpSync, mkdtempSync, readdirSync, realpathSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inRepository } from "./paths.ts";
import { run } from "./shell.ts";

/** Packs the package and installs the tools, outside the repository, where nothing resolves to its node_modules. */
export default async function setup({ provide }) {
  const workspace = realpathSync(mkdtempSync(join(tmpdir(), "enumsmith-e2e-")));
  const tools = join(workspace, "tools");
  cpSync(inRepository("e2e/hosts/tools"), tools, { recursive: true });
  await Promise.all([
    run(inRepository(), `npm pack --pack-destination "${workspace}"`),
    run(tools, "npm ci"),
  ]);
  const tarball = readdirSync(workspace).find((name) => name.endsWith(".tgz"));
  provide("workspace", workspace);
  provide("tarball", join(workspace, tarball));
  provide("tools", tools);
  // Not `rmSync`, which takes so long that Vitest gives up on the workers that it is stopping.
  return () => run(tmpdir(), `rm -rf "${workspace}"`);
}
