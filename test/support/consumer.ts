import { randomUUID } from "node:crypto";
import { cpSync, mkdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll } from "vitest";
import { inFolder, root } from "./paths.ts";

/** Makes a project in `outer` that has the built package installed, and can reach the development dependencies. */
function createConsumer(outer: string): string {
  const folder = join(outer, "app");
  symlinkSync(join(root, "node_modules"), join(outer, "node_modules"), "junction");
  for (const part of ["package.json", "dist"]) {
    cpSync(join(root, part), join(folder, "node_modules/enumsmith", part), { recursive: true });
  }
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  return folder;
}

/** Runs `use` in a new such project. */
export function inConsumer<T>(use: (folder: string) => T | Promise<T>): Promise<T> {
  return inFolder({}, (outer: string) => use(createConsumer(outer)));
}

/** The folder of one such project, which all the tests of a file share. */
export function useConsumer(): string {
  const outer = join(realpathSync(tmpdir()), `enumsmith-${randomUUID()}`);
  beforeAll(() => {
    mkdirSync(outer);
    createConsumer(outer);
  });
  afterAll(() => rmSync(outer, { recursive: true, force: true }));
  return join(outer, "app");
}
