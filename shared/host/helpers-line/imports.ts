import type { Statement } from "@babel/types";
import { editImports } from "../editing/import-editor.ts";
import { readImports } from "../editing/import-statements.ts";
import type { ImportedName } from "../editing/import-statements.ts";
import type { Script } from "../editing/script.ts";
import { namesIn } from "../walk.ts";
import { lineOf } from "./find-lines.ts";
import type { TypeName } from "./helpers-type.ts";

export type Imported = TypeName | "helpersFor";

/** The lines' imports from enumsmith. A component's script blocks share one scope, and so one set of these. */
export class Imports {
  readonly #scripts: Script[];
  readonly #statements: Statement[];
  readonly #bindings: ImportedName[];
  /** A component's markup, which may use an import too. */
  readonly #markup: string;
  readonly #missing = new Map<Imported, { script: Script; local: string }>();
  readonly #needed = new Set<ImportedName>();
  /** Lines that an edit removes or replaces. */
  readonly #dropped = new Set<Statement>();
  /** A `require` that runs after a line that needs it, and so has to move up. */
  readonly #late = new Set<ImportedName>();

  constructor(scripts: Script[], markup: string) {
    this.#scripts = scripts;
    this.#markup = markup;
    const imports = readImports(this.allStatements()).filter(
      ({ source, names }) => source === "enumsmith" && names.length > 0,
    );
    this.#statements = imports.map(({ node }) => node);
    this.#bindings = imports.flatMap(({ names }) => names.filter(({ imported, local }) => imported && local));
  }

  isLocalName(imported: Imported, local: string | undefined): boolean {
    return this.#bindings.some((binding) => binding.imported === imported && binding.local === local);
  }

  isMissing(imported: Imported): boolean {
    return this.#missing.has(imported);
  }

  /** What the file calls a name that a line at the offset `at` needs. It will be imported if it is not yet. */
  use(imported: Imported, script: Script, at: number): string {
    const planned = this.#missing.get(imported);
    if (planned) return planned.local;
    const binding = this.#bindings.find(
      (one) => one.imported === imported && !(one.isType && imported === "helpersFor"),
    );
    const isLate = binding?.node.type === "ObjectProperty" && binding.node.start! > at;
    if (binding) (isLate ? this.#late : this.#needed).add(binding);
    const local = binding?.local ?? this.#freeName(imported);
    if (!binding || isLate) this.#missing.set(imported, { script, local });
    return local;
  }

  /** Notes that an edit takes a line away, and its uses of imports with it. */
  drop(line: Statement): void {
    this.#dropped.add(line);
  }

  /** Adds the missing imports, and removes those that the edits left unused. */
  write(): void {
    const remove = [...this.#late, ...this.#unused()].map(({ local }) => local!);
    for (const script of this.#scripts) {
      const add = [...this.#missing]
        .filter(([, use]) => use.script === script)
        .sort(([a], [b]) => a.localeCompare(b, "en"))
        .map(([imported, { local }]) => ({
          source: "enumsmith",
          specifier: imported === local ? local : `${imported} as ${local}`,
          isType: imported !== "helpersFor",
        }));
      if (add.length + remove.length > 0) editImports(script, { add, remove });
    }
  }

  allStatements(): Statement[] {
    return this.#scripts.flatMap(({ file }) => file.program.body);
  }

  #freeName(imported: Imported): string {
    const models = this.#scripts.flatMap(({ file }) => file.plan.models);
    // The helpers of an enum named `Flags` are `FlagsHelpers`.
    const claimed = new Set(models.map(({ helpersName }) => helpersName));
    // A line that has lost its import still has the name, and gets the import back.
    const mentioned = namesIn(
      this.allStatements().filter((node) => !claimed.has(lineOf(node)?.id.name ?? "")),
    );
    let name: string = imported;
    while (mentioned.has(name) || claimed.has(name)) name += imported === "helpersFor" ? "2" : "Type";
    return name;
  }

  #unused(): ImportedName[] {
    const released = namesIn([...this.#dropped]);
    const candidates = this.#bindings.filter((one) => released.has(one.local!) && !this.#needed.has(one));
    if (candidates.length === 0) return [];
    const others = this.allStatements().filter(
      (node) => !this.#dropped.has(node) && !this.#statements.includes(node),
    );
    const mentioned = namesIn(others);
    return candidates.filter(({ local }) => !mentioned.has(local!) && !this.#markup.includes(local!));
  }
}
