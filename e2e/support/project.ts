import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { afterAll, beforeAll, beforeEach, expect, inject } from "vitest";
import { inRepository, readTracked } from "./paths.ts";
import { serve } from "./server.ts";
import { fail, run } from "./shell.ts";

const INSTALLED = ["node_modules", "package.json", "package-lock.json"];

/** A temporary folder, and the things that a user does in one. */
export class Project {
  folder = mkdtempSync(join(inject("workspace"), "project-"));

  path = (name) => join(this.folder, name);
  read = (name) => readFileSync(this.path(name), "utf8");
  remove = (name) => rmSync(this.path(name), { recursive: true, force: true });
  run = (command) => run(this.folder, command);
  fail = (command) => fail(this.folder, command);
  serve = (command) => serve(this.folder, command);

  write(files) {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), text);
    }
  }

  edit(name, from, to) {
    expect(this.read(name)).toContain(from);
    this.write({ [name]: this.read(name).replace(from, to) });
  }

  /** Copies a tracked folder's sources, without what running it in place may have left there. */
  copy(from, to = "") {
    const filter = (path) => ![...INSTALLED, ".next", "dist"].includes(basename(path));
    cpSync(inRepository(from), this.path(to), { recursive: true, filter });
  }

  /** Installs a package.json at the versions in a host's lock file, and the tarball. */
  async install(host, manifest = `e2e/hosts/${host}`) {
    this.write({
      "package.json": readTracked(`${manifest}/package.json`),
      "package-lock.json": readTracked(`e2e/hosts/${host}/package-lock.json`),
    });
    await this.run(`npm install --prefer-offline "${inject("tarball")}" ${lockedDependencies()}`);
  }

  /** Removes everything but the installed packages, caches included. */
  clear() {
    const made = readdirSync(this.folder).filter((name) => !INSTALLED.includes(name));
    [...made, "node_modules/.vite", "node_modules/.cache"].forEach(this.remove);
  }
}

/** The package's own dependencies as the repository locks them, so that a new release cannot change a result. */
export function lockedDependencies() {
  const { packages } = JSON.parse(readTracked("package-lock.json"));
  return Object.keys(packages[""].dependencies)
    .map((name) => `${name}@${packages[`node_modules/${name}`].version}`)
    .join(" ");
}

/** A project with one of e2e/hosts installed, which each test of the suite finds with no other files. */
export function useHost(host, manifest) {
  const project = new Project();
  beforeAll(() => project.install(host, manifest));
  beforeEach(() => project.clear());
  afterAll(() => project.remove(""));
  return project;
}
