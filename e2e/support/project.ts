import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { beforeAll, beforeEach, expect, inject } from "vitest";
import { inRepository, readTracked } from "./paths.ts";
import { serve } from "./server.ts";
import { fail, run } from "./shell.ts";

const INSTALLED = ["node_modules", "package.json", "package-lock.json"];

/** A temporary folder, and the things that a user does in one. */
export class Project {
  constructor(folder = mkdtempSync(join(inject("workspace"), "project-"))) {
    this.folder = folder;
  }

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

  /** Copies a tracked folder's sources, without its own manifest or what running it in place may have left there. */
  copy(from, to = "") {
    const filter = (path) =>
      path !== inRepository(from, "package.json") &&
      !["node_modules", "package-lock.json", ".next", "dist"].includes(basename(path));
    cpSync(inRepository(from), this.path(to), { recursive: true, filter });
  }

  /** Installs a package.json at the versions in a host's lock file, and the tarball. */
  async install(host, manifest = `e2e/hosts/${host}`) {
    this.write({
      "package.json": readTracked(`${manifest}/package.json`),
      "package-lock.json": readTracked(`e2e/hosts/${host}/package-lock.json`),
    });
    await this.run(`npm install "${inject("tarball")}"`);
  }

  /** Removes everything but the installed packages, caches included. */
  clear() {
    const made = readdirSync(this.folder).filter((name) => !INSTALLED.includes(name));
    [...made, "node_modules/.vite", "node_modules/.cache"].forEach(this.remove);
  }
}

const hostProject = (name) => new Project(join(inject("workspace"), name));

/** One of e2e/hosts, installed. Test files run one after another, so those that name the same one share it. */
export async function installedHost(host, manifest = `e2e/hosts/${host}`) {
  const project = hostProject(manifest);
  if (!existsSync(project.path("node_modules/enumsmith"))) await project.install(host, manifest);
  return project;
}

/** An installed host, which each test of the suite finds with no other files. */
export function useHost(host, manifest = `e2e/hosts/${host}`) {
  const project = hostProject(manifest);
  beforeAll(() => installedHost(host, manifest));
  beforeEach(() => project.clear());
  return project;
}
