import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./paths.ts";

const folder = join(root, "test/fixtures");

/** What a fixture's `import { Base } from "./base"` gets. */
const modules = { "./base": { Base: { Start: 10, Word: "word" }, v: "an import", t: "another" } };

/**
 * One entry for each folder. It has an `input` file, and may have the plugin's `options.json`, the `diagnostics.txt`
 * that every host must give, and a `check.ts` whose default export makes assertions about the input's exports.
 */
export const fixtures = readdirSync(folder).map((name) => {
  const path = (file) => join(folder, name, file);
  const read = (file) => (existsSync(path(file)) ? readFileSync(path(file), "utf8") : undefined);
  const fileName = readdirSync(path("")).find((file) => file.startsWith("input."));
  return {
    name,
    source: read(fileName),
    settings: { fileName, options: JSON.parse(read("options.json") ?? "{}"), modules },
    diagnostics: read("diagnostics.txt") ?? "",
    check: existsSync(path("check.ts")) ? path("check.ts") : undefined,
  };
});
