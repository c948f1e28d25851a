import { execFileSync } from "node:child_process";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { searchFiles } from "../../cli/find-files.ts";
import { inFolder, root } from "../support/paths.ts";

beforeEach(() => {
  // The settings of whoever runs the tests must not count.
  for (const name of ["GIT_CONFIG_GLOBAL", "GIT_CONFIG_SYSTEM", "XDG_CONFIG_HOME"])
    vi.stubEnv(name, "/dev/null");
});

afterEach(() => {
  vi.unstubAllEnvs();
  process.chdir(root);
});

/** Runs `use` in a folder with empty files of these names, and others with contents. */
const inTree = (names, contents, use) =>
  inFolder({ ...Object.fromEntries(names.map((name) => [name, ""])), ...contents }, (folder) => {
    process.chdir(folder);
    return use(folder);
  });

const git = (...args) =>
  execFileSync("git", ["-c", "user.name=a", "-c", "user.email=a@example.com", ...args], {
    encoding: "utf8",
    stdio: "pipe",
  });

/** The paths, then what went wrong. */
function found(...inputs) {
  const failures = [];
  const { paths, unmatched } = searchFiles(inputs, { onFailure: (message) => failures.push(message) });
  return [...paths, ...failures, ...unmatched.map((input) => `unmatched: ${input}`)];
}

const skipped = (name) => `'${name}' is skipped: git ignores it, or it is in node_modules`;

describe("arguments", () => {
  const SHOP = ["app/(shop)/[id]/page.tsx", "app/(shop)/cart.ts"];
  const [PAGE, CART] = SHOP;
  const ROUTES = ["app/(.)photo/a.ts", "app/[...slug]/a.ts", "app/[[...all]]/a.ts", "app/[user-id]/a.ts"];
  const LIB = ["lib/b.mjs", "lib/deep/c.test.ts", "lib/e.vue", "lib/f.svelte", "lib/g.d.ts"];
  const DOTS = [".storybook/main.ts", "app/.server/db.ts", "app/.rc.cjs"];
  const ALL = [
    "a.ts",
    "b.ts",
    "{x,y}.ts",
    "app/shop/cart.ts",
    "app/x/a.ts",
    ...SHOP,
    ...ROUTES,
    ...LIB,
    ...DOTS,
  ];
  const without = (...names) => ALL.filter((name) => !names.includes(name));
  const OTHERS = ["README.md", "a.css", "docs/a.md", "node_modules/x/a.ts", "lib/node_modules/y/a.ts"];

  const CASES = [
    [[], ALL],
    [["."], ALL],
    [["**/*"], ALL],
    [["**"], ALL],
    [["$/"], ALL],
    [["a.ts", "./a.ts", "$/a.ts", "lib/../a.ts"], ["a.ts"]],
    [["lib/"], LIB],
    [["lib/*"], LIB.filter((name) => !name.includes("deep"))],
    [["*/deep"], ["lib/deep/c.test.ts"]],
    [["$/lib/**/*.{mjs,vue}"], ["lib/b.mjs", "lib/e.vue"]],
    [["{lib/deep,app/shop}/*.ts"], ["lib/deep/c.test.ts", "app/shop/cart.ts"]],
    [["{a,{b,none}}.{ts,css}"], ["a.ts", "b.ts"]],
    [["{x,y}.ts"], ["{x,y}.ts"]],
    ...["[ab].ts", "[a-c].ts", "?.ts", "(a|b).ts", "@(a|b).ts"].map((glob) => [[glob], ["a.ts", "b.ts"]]),
    [["[!a].ts"], ["b.ts"]],
    [["lib/!(g.d).*s"], ["lib/b.mjs"]],
    [["**/db.ts", "*/main.ts", "app/*.cjs"], DOTS],
    [["docs"], []],

    [[PAGE], [PAGE]],
    ...["app/(shop)", "app/(shop)/**/*", "**/(shop)/**", "app/\\(shop\\)/**"].map((glob) => [[glob], SHOP]),
    [["app/(shop)/**/*.ts"], [CART]],
    [["app/*/[id]/*.tsx"], [PAGE]],
    [["app/[user-id]/*.ts"], ["app/[user-id]/a.ts"]],
    ...ROUTES.map((name) => [[name.replace("app", "*")], [name]]),
    [["app/[...*]/a.ts"], ["app/[...slug]/a.ts"]],

    ...[
      "!app/(shop)",
      "!./app/(shop)/",
      "!$/app/(shop)",
      "!app/(shop)/**",
      "!**/(shop)",
      "!$/*/(shop)/**/*",
    ].map((negation) => [[".", negation], without(...SHOP)]),
    ...["!lib", "!li*", "!lib/*"].map((negation) => [[negation], without(...LIB)]),
    [
      ["**.ts", "!**.{d,test}.ts", "!{app,.*}"],
      ["a.ts", "b.ts", "{x,y}.ts"],
    ],
    [["!{lib,.storybook}", "$"], without(...LIB, ".storybook/main.ts")],
    [["!**/*.test.ts", "!$/a.ts", "!**/[id]"], without("lib/deep/c.test.ts", "a.ts", PAGE)],
    [["!*.test.ts", "!lib/*/**/b.mjs", "!missing", "!"], ALL],
    [["!lib/*/**"], without("lib/deep/c.test.ts")],
    [[PAGE, "README.md", "b.ts", "!app", "!*.md"], ["b.ts"]],
  ];

  test("paths, folders, globs and negations, where $ is the absolute path", () =>
    inTree([...ALL, ...OTHERS], {}, (folder) => {
      for (const [inputs, expected] of CASES) {
        const actual = found(...inputs.map((input) => input.replace("$", folder)));
        expect.soft(actual, inputs.join(" ")).toEqual(expected.toSorted());
      }
    }));

  test("what is named and will not be read is reported", () =>
    inTree([...ALL, ...OTHERS], {}, () => {
      expect(found("README.md", "a.ts")).toEqual([
        "a.ts",
        "'README.md' is not a JavaScript, TypeScript, Vue, Svelte or Astro file",
      ]);
      for (const input of ["node_modules/x/a.ts", "lib/node_modules", "node_modules/**"])
        expect(found(input)).toEqual([skipped(input)]);
      for (const input of ["none.ts", "none/*", "docs/*", "a.ts/*", ""])
        expect(found(input)).toEqual([`unmatched: ${input}`]);
    }));

  test("a path that exists is not a glob", () =>
    inTree(["[id]/a.ts", "i/a.ts"], {}, () => {
      expect(found("[id]/*.ts")).toEqual(["[id]/a.ts"]);
      expect(found("![id]")).toEqual(["i/a.ts"]);
    }));

  test("a negation of an extension leaves a folder of that name in", () =>
    inTree(["chart.js/a.ts", "chart.js/b.js"], {}, () => {
      expect(found("!**/*.js")).toEqual(["chart.js/a.ts"]);
      expect(found("!**/chart.js")).toEqual([]);
    }));

  test("from another folder", () =>
    inTree([...ALL, ...OTHERS], {}, () => {
      process.chdir("app");
      const outside = ["../lib/b.mjs", "../lib/e.vue", "../lib/f.svelte"];
      expect(found("../lib", "!**/*.ts")).toEqual(outside);
      expect(found("../lib", "!../lib/deep", "!../*/g.d.ts", "!*/*/*.mjs", "!x/**/*.vue")).toEqual(outside);
      process.chdir("../node_modules/x");
      expect(found()).toEqual(["a.ts"]);
    }));

  test("a link to a file counts, and a negation holds by whichever link the file is reached", () =>
    inTree(["src/a.ts", "vendor/b.ts"], {}, (folder) => {
      symlinkSync("../vendor/b.ts", "src/b.ts");
      symlinkSync("nobody@host.123", "src/.#a.ts");
      symlinkSync(folder, "src/circle");
      expect(found("src")).toEqual(["src/a.ts", "src/b.ts"]);
      expect(found("src/circle/vendor")).toEqual(["src/circle/vendor/b.ts"]);
      for (const negation of ["!vendor", "!**/vendor/*.ts", `!${folder}/src/circle/vendor`])
        expect(found("src", "vendor", "src/circle/vendor", negation)).toEqual(["src/a.ts"]);
    }));
});

describe("ignored files", () => {
  const RULES = {
    ".gitignore": "\ufeffbuild\r\n/top.ts\r\n*.gen.ts\r\n!keep.gen.ts\r\nout/*\r\n!out/kept/\r\n[[]id]/\r\n",
    "lib/.gitignore": "local/\n!build\n!mine.gen.ts\n",
  };
  const KEPT = [
    "keep.gen.ts",
    "lib/build/a.ts",
    "lib/mine.gen.ts",
    "lib/top.ts",
    "local/a.ts",
    "out/kept/a.ts",
    ...(process.platform === "linux" ? ["src/Build/a.ts"] : []),
  ];
  const IGNORED = [
    "app/[id]/a.ts",
    "build/deep/a.ts",
    "größe.gen.ts",
    "lib/build/b.gen.ts",
    "lib/local/a.ts",
    "out/a.ts",
    "top.ts",
  ];

  test.each([
    ["in a repository", () => git("init")],
    ["outside a repository", () => {}],
    ["without git", () => [git("init"), vi.stubEnv("PATH", "")]],
    ["in a repository that git refuses", () => mkdirSync(".git")],
  ])("%s", (_, prepare) =>
    inTree([...KEPT, ...IGNORED], RULES, () => {
      prepare();
      expect(found()).toEqual(KEPT);
      expect(found("**/*.ts")).toEqual(KEPT);
      expect(found(...KEPT)).toEqual(KEPT);
      const named = [...IGNORED, "build", "build/deep", "lib/local/*.ts", "grö*"];
      expect(found(...named)).toEqual(named.map(skipped));
      expect(found(...IGNORED, "!**/*.ts")).toEqual([]);
    }),
  );

  test.each([true, false])("a repository's rules hold in its folders (git: %s)", (hasGit) =>
    inTree(["src/a.ts", "src/b.gen.ts", "src/scratch.ts", "build/a.ts"], RULES, () => {
      git("init");
      writeFileSync(".git/info/exclude", "scratch.ts\n");
      writeFileSync(".git/hook.js", "");
      if (!hasGit) vi.stubEnv("PATH", "");
      expect(found()).toEqual(["src/a.ts"]);
      process.chdir("src");
      expect(found()).toEqual(["a.ts"]);
      process.chdir("../build");
      expect(found()).toEqual([skipped(".")]);
    }),
  );

  test("outside a repository, an ignore file above the current folder does not count", () =>
    inTree(["project/a.ts"], { ".gitignore": "*" }, () => {
      process.chdir("project");
      expect(found()).toEqual(["a.ts"]);
    }));

  test("git's settings and its tracked files count", () =>
    inTree(["a.ts", "mine.ts", "Build/a.ts", "out/tracked.ts", "out/b.ts"], RULES, (folder) => {
      git("init");
      git("add", "--force", "out/tracked.ts");
      vi.stubEnv("GIT_CONFIG_GLOBAL", join(folder, "config"));
      writeFileSync("excludes", "mine.ts");
      git("config", "--global", "core.excludesFile", join(folder, "excludes"));
      git("config", "core.ignoreCase", "false");
      expect(found()).toEqual(["Build/a.ts", "a.ts", "out/tracked.ts"]);
      git("config", "core.ignoreCase", "true");
      expect(found()).toEqual(["a.ts", "out/tracked.ts"]);
    }));

  test("a submodule, a nested repository and a worktree each go by their own rules", () => {
    const inner = ["a.gen.ts", "own.ts"];
    const names = ["sub", "nested", "build"].flatMap((name) => inner.map((file) => `${name}/${file}`));
    const rules = { ...RULES, "sub/.gitignore": "own.ts", "nested/.gitignore": "own.ts" };
    return inTree(["a.ts", ...names], rules, (folder) => {
      for (const name of [".", "sub", "nested", "build"]) git("init", name);
      git("-C", "sub", "add", ".");
      git("-C", "sub", "commit", "-m", "Start");
      git("submodule", "add", "./sub", "sub");
      git("submodule", "absorbgitdirs");
      git("add", "a.ts", ".gitignore");
      git("commit", "-m", "Start");
      git("worktree", "add", "tree");
      writeFileSync(".git/info/exclude", "scratch.ts");
      writeFileSync("tree/scratch.ts", "");

      const expected = ["a.ts", "nested/a.gen.ts", "sub/a.gen.ts", "tree/a.ts"];
      expect(found()).toEqual(expected);
      // As in a hook of the outer repository.
      vi.stubEnv("GIT_DIR", join(folder, ".git"));
      vi.stubEnv("GIT_INDEX_FILE", join(folder, ".git/index"));
      writeFileSync(".git/info/exclude", "scratch.ts\na.gen.ts");
      expect(found()).toEqual(expected);
      process.chdir("build");
      expect(found()).toEqual(inner);
    });
  });
});
