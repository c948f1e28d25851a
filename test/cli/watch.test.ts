import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { ENUM, written } from "../lines/support.ts";
import { inProject } from "./support.ts";

const FLAGS = ENUM.replace("@enumHelpers", "@enumHelpers flags").replace("{ A }", "{ A = 1 }");

const eventually = (get) => expect.poll(get, { interval: 10, timeout: 60_000 });

/** Runs `use` once the command watches, with ways to save a file and to wait for its line. */
const watching = (files, args, use) =>
  inProject(files, async ({ start, folder, read }) => {
    const command = start("types", "--watch", ...args);
    await eventually(() => command.output.stdout).toContain("Watching");
    const at = (name) => join(folder, name);
    const save = (name, text) => {
      mkdirSync(dirname(at(name)), { recursive: true });
      writeFileSync(at(name), text);
    };
    const updated = (name, text) => eventually(() => read(name)).toBe(written(text));
    await use({ ...command, at, read, save, updated });
  });

test("keeps lines current through every kind of edit, and writes once for each", () =>
  watching({ "src/a.ts": ENUM }, ["src"], async ({ child, output, result, at, read, save, updated }) => {
    expect(read("src/a.ts")).toBe(written(ENUM));

    save("src/a.ts", FLAGS);
    await updated("src/a.ts", FLAGS);

    save("src/a.ts.tmp", ENUM);
    renameSync(at("src/a.ts.tmp"), at("src/a.ts"));
    await updated("src/a.ts", ENUM);

    save("src/a.ts", ENUM.replace("}", ""));
    await eventually(() => output.stderr).toContain("src/a.ts:2:");
    save("src/a.ts", FLAGS);
    await updated("src/a.ts", FLAGS);

    rmSync(at("src"), { recursive: true });
    save("src/.new/deep/b.ts", ENUM);
    await updated("src/.new/deep/b.ts", ENUM);
    save("src/.new/deep/b.ts", FLAGS);
    await updated("src/.new/deep/b.ts", FLAGS);

    child.kill("SIGINT");
    const { status, stdout, stderr } = await result;
    expect(status).toBe(0);
    expect(stdout.match(/^Updated/gm)).toHaveLength(6);
    expect(stderr.match(/enumsmith\(|error: /g)).toEqual(["enumsmith("]);
    expect(readdirSync(at("src/.new/deep"))).toEqual(["b.ts"]);
  }));

test.each(["busy.ts", "busy.log"])("updates a saved file while %s is replaced all the time", (busy) =>
  watching({ "a.ts": ENUM }, [], async ({ at, save, updated }) => {
    const timer = setInterval(() => {
      save(busy, "");
      rmSync(at(busy));
      save(busy, "");
    }, 5);
    try {
      for (const text of [FLAGS, ENUM]) {
        save("a.ts", text);
        await updated("a.ts", text);
      }
    } finally {
      clearInterval(timer);
    }
  }),
);

test("chooses the files that a plain run would, as ignore files change", () =>
  watching({ ".gitignore": "out" }, ["!**/(old)"], async ({ child, result, read, save, updated }) => {
    const skipped = ["(old)/a.ts", "node_modules/x/a.ts", "out/a.ts"];
    for (const name of [...skipped, "z.ts"]) save(name, ENUM);
    await updated("z.ts", ENUM);
    expect(skipped.map(read)).toEqual([ENUM, ENUM, ENUM]);

    save(".gitignore", "a.ts\n!out/a.ts\nb.ts");
    save("b.ts", ENUM);
    await updated("out/a.ts", ENUM);
    child.kill("SIGTERM");
    expect((await result).status).toBe(0);
    expect(read("b.ts")).toBe(ENUM);
  }));
