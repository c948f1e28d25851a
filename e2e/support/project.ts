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
import { setTimeout } from "node:timers/promises";
import { afterAll, beforeAll, beforeEach, expect, inject } from "vitest";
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

/** Waits until no other test file has the project, and gives the function that lets the next one in. */
async function reserve(project) {
  const lock = `${project.folder}.lock`;
  mkdirSync(dirname(lock), { recursive: true });
  for (;;) {
    try {
      writeFileSync(lock, "", { flag: "wx" });
      return () => rmSync(lock);
    } catch (error) {
      if (error.code !== "EEXIST") throw error;
      await setTimeout(200);
    }
  }
}

async function installOnce(project, host, manifest) {
  if (!existsSync(project.path("node_modules/enumsmith"))) await project.install(host, manifest);
}

/** One of e2e/hosts, installed, for a test that only runs a program of its node_modules. */
export async function installedHost(host) {
  const project = hostProject(`e2e/hosts/${host}`);
  const release = await reserve(project);
  await installOnce(project, host).finally(release);
  return project;
}

/** An installed host, which the suite has to itself. Suites that name the same one share the install, and take turns. */
export function holdHost(host, manifest = `e2e/hosts/${host}`) {
  const project = hostProject(manifest);
  let release;
  beforeAll(async () => {
    release = await reserve(project);
    await installOnce(project, host, manifest);
  });
  afterAll(() => release?.());
  return project;
}

/** The same, and each test finds it with no other files. */
export function useHost(host, manifest) {
  const project = holdHost(host, manifest);
  beforeEach(() => project.clear());
  return project;
}
