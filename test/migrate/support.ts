import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join, posix } from "node:path";
import { expect } from "vitest";
import { inProject } from "../cli/support.ts";
import { execute } from "../support/execute.ts";

export const COMPILER_OPTIONS = {
  strict: true,
  noUnusedLocals: true,
  skipLibCheck: true,
  target: "es2022",
  lib: ["es2022"],
  types: [],
  module: "esnext",
  moduleResolution: "bundler",
};

export const tsconfig = (options = {}, rest = {}) =>
  JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, ...options }, ...rest });

/** Takes the indentation of a template's last line off all its lines, and its first line break. */
export function code(parts, ...values) {
  const text = String.raw(parts, ...values);
  const margin = /[ ]*$/.exec(text)[0].length + 2;
  return text.slice(1).replace(new RegExp(`^ {1,${margin}}`, "gm"), "");
}

export const ROLE = 'export enum Role {\n  Admin = "admin",\n  Member = "member",\n  Guest = "guest",\n}\n';

/** A file with an option list that `--write` rewrites. */
export const listFile = (from = "./role") => code`
  import { Role } from "${from}";

  export const roles = [
    {
      value: Role.Member,
      label: "Editor",
    },
    {
      value: Role.Admin,
      label: "Admin",
    },
    {
      value: Role.Guest,
      label: "Guest",
    },
  ];
`;

/** The same list, in which only Admin has a hint. `choices` keeps that in the type, so `pushFile` stops compiling. */
export const hintedListFile = (from = "./role") =>
  listFile(from).replace('label: "Admin",', 'label: "Admin",\n    hint: "Can do anything",');

/** A file that adds a wider entry to the list of `hintedListFile`. */
export const pushFile = (from) => code`
  import { roles } from "${from}";

  roles.push({ value: roles[0].value, label: "Other", hint: "Another hint" });
`;

/** A file with a guard that `--write --plugin` rewrites. */
export const guardFile = (from = "./role") => code`
  import { Role } from "${from}";

  export const isRole = (text: string): boolean => Object.values(Role).includes(text as Role);
`;

/** Every file but those of git and the packages. */
function filesIn(folder, below = "") {
  const entries = readdirSync(join(folder, below), { withFileTypes: true })
    .filter(({ name }) => name !== ".git" && name !== "node_modules")
    .flatMap((entry) => {
      const name = posix.join(below, entry.name);
      return entry.isDirectory()
        ? Object.entries(filesIn(folder, name))
        : [[name, readFileSync(join(folder, name), "utf8")]];
    });
  return Object.fromEntries(entries);
}

/** Runs `use` in a committed project that has enumsmith and TypeScript. A file that is `undefined` is left out. */
export function inApp(given, use, packages = ["enumsmith", "typescript"]) {
  const all = { "tsconfig.json": tsconfig(), ".gitignore": "node_modules\ndist\n*.tsbuildinfo\n", ...given };
  const files = Object.fromEntries(Object.entries(all).filter(([, text]) => text !== undefined));
  return inProject(files, (project) => {
    const git = (...words) => {
      const identity = ["-c", "user.name=test", "-c", "user.email=test@example.com"];
      expect(spawnSync("git", [...identity, ...words], { cwd: project.folder }).status).toBe(0);
    };
    const commit = () =>
      [
        ["add", "-A"],
        ["commit", "--allow-empty", "-m", "."],
      ].forEach((words) => git(...words));
    git("init");
    commit();
    packages.forEach(project.install);
    return use({
      ...project,
      git,
      commit,
      /** Installs a folder of the project as a package, as workspaces do. */
      link: (name, target) =>
        symlinkSync(join(project.folder, target), join(project.folder, "node_modules", name)),
      original: files,
      files: () => filesIn(project.folder),
      /** The report as data. */
      migrate(...words) {
        const { stdout, stderr, status } = project.enumsmith("migrate", "--json", ...words);
        return { ...(stdout && JSON.parse(stdout)), stderr, status };
      },
    });
  });
}

/** Compiles a file and those that it imports by relative paths, runs them, and gives its exports. */
export async function load(host, files, name, plugin, loaded = new Map()) {
  if (loaded.has(name)) return loaded.get(name);
  const { code: output, diagnostics } = await host.compile(files[name], {
    fileName: posix.basename(name),
    plugin,
  });
  expect(diagnostics).toEqual([]);
  const modules = {};
  for (const [, source] of output.matchAll(/require\("(\.[^"]*)"\)/g)) {
    const stem = posix.join(posix.dirname(name), source);
    const file = ["", ".ts", ".js", "/index.ts"].map((end) => stem + end).find((one) => one in files);
    modules[source] = await load(host, files, file, plugin, loaded);
  }
  return loaded.set(name, execute(output, modules)).get(name);
}
