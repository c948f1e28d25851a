import { exec } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import ignore from "ignore";
import { expect, test } from "vitest";
import { root } from "../support/paths.ts";
import { deadLinks } from "./links.ts";

const read = (path: string): string => readFileSync(join(root, path), "utf8");

const ignored = ignore().add([".git"]).add(read(".gitignore"));

function filesBelow(prefix: string): string[] {
  return readdirSync(join(root, prefix), { withFileTypes: true })
    .filter(({ name }) => !ignored.ignores(prefix + name))
    .flatMap((entry) => (entry.isDirectory() ? filesBelow(`${prefix}${entry.name}/`) : prefix + entry.name));
}

async function packedFiles(): Promise<string[]> {
  // npm 10 runs some scripts in spite of --ignore-scripts, and their output would get into the JSON.
  const command = "npm pack --dry-run --json --ignore-scripts --foreground-scripts=false";
  const { stdout } = await promisify(exec)(command, { cwd: root });
  return JSON.parse(stdout)[0].files.map(({ path }: { path: string }) => path);
}

test.each([
  ["repository", async () => filesBelow("")],
  ["tarball", packedFiles],
])("no link in the %s is dead", async (_, list) => {
  const files = await list();
  expect(files).toEqual(expect.arrayContaining(["README.md", "docs/library.md"]));
  expect(await deadLinks(files, read)).toEqual([]);
});

test("this test finds each kind of dead link, and no other", async () => {
  const files: Record<string, string> = {
    "docs/a b.md": "# `is` and _not_, v1.0\n\n## Same\n\n## Same\n\n```sh\n# comment\n```\n",
    "docs/chart.svg": "",
    "README.md": [
      "# Top",
      "[ok](#top) [ok](docs) [ok](docs/) ![ok](docs/chart.svg) [ok](https://example.com/x) `[code](x.md)`",
      "[ok](docs/a%20b.md#is-and-not-v10) [ok](docs/a%20b.md#same-1)",
      "[dead](#same) [dead](docs/a%20b.md#comment) [dead](docs/a%20b.md#same-2)",
      "[dead](doc) [dead](readme.md) ![dead](chart.svg)",
      '<img src="gone.png">',
      "[definition]: ../README.md",
    ].join("\n\n"),
  };
  expect(await deadLinks(Object.keys(files), (path) => files[path])).toEqual([
    "README.md:7: #same",
    "README.md:7: docs/a%20b.md#comment",
    "README.md:7: docs/a%20b.md#same-2",
    "README.md:9: doc",
    "README.md:9: readme.md",
    "README.md:9: chart.svg",
    "README.md:11: gone.png",
    "README.md:13: ../README.md",
  ]);
});
