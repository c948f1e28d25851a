import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { inFolder, require, root } from "../support/paths.ts";

const bin = join(root, require("./package.json").bin.enumsmith);

/** Runs `use` in a new project with these files, with a way to run the command there and to read a file. */
export function inProject(files, use) {
  return inFolder(files, (folder) =>
    use({
      folder,
      enumsmith: (...args) => spawnSync(process.execPath, [bin, ...args], { cwd: folder, encoding: "utf8" }),
      read: (name) => readFileSync(join(folder, name), "utf8"),
      install(name) {
        mkdirSync(join(folder, "node_modules"), { recursive: true });
        symlinkSync(
          name === "enumsmith" ? root : join(root, "node_modules", name),
          join(folder, "node_modules", name),
        );
      },
    }),
  );
}
