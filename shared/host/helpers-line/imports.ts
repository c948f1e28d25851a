import type { Node, Statement } from "@babel/types";
import { applyEdits } from "../editing/edits.ts";
import type { Edit } from "../editing/edits.ts";
import { addImport, leadingImports, requiredBy } from "../editing/import-place.ts";
import type { Script } from "../editing/script.ts";
import { quote } from "../editing/style.ts";
import { isTypeScript } from "../parse.ts";
import { namesIn } from "../walk.ts";
import { lineOf } from "./find-lines.ts";
import type { TypeName } from "./helpers-type.ts";

export type Imported = TypeName | "helpersFor";

/** One name in the braces of an import from enumsmith, or of a destructured `require` of it. */
interface Binding {
  node: Node;
  imported: string;
  local: string;
  isType: boolean;
}

interface ImportStatement {
  script: Script;
  node: Statement;
  /** All that it binds, with a default import or a rest element. */
  items: Node[];
  bindings: Binding[];
}

function readImport(node: Statement, script: Script): ImportStatement[] {
  if (node.type === "ImportDeclaration" && node.source.value === "enumsmith") {
    const bindings = node.specifiers.flatMap((item) => {
      if (item.type !== "ImportSpecifier" || item.imported.type !== "Identifier") return [];
      const isType = node.importKind === "type" || item.importKind === "type";
      return { node: item, imported: item.imported.name, local: item.local.name, isType };
    });
    return [{ script, node, items: node.specifiers, bindings }];
  }
  if (node.type !== "VariableDeclaration" || node.declarations.length !== 1) return [];
  const [{ id, init }] = node.declarations;
  if (id.type !== "ObjectPattern" || requiredBy(init) !== "enumsmith") return [];
  const bindings = id.properties.flatMap((item) =>
    item.type === "ObjectProperty" && item.key.type === "Identifier" && item.value.type === "Identifier"
      ? { node: item, imported: item.key.name, local: item.value.name, isType: false }
      : [],
  );
  return [{ script, node, items: id.properties, bindings }];
}

/** The statement with other names in its braces. It is edited in place, so that comments between the names stay. */
function withNames({ script, node, items }: ImportStatement, kept: Node[], added: string[]): string {
  const edits = items.flatMap((item, i): Edit[] => {
    if (kept.includes(item)) return [];
    const isBeforeKept = item.start! < kept.at(-1)!.start!;
    return [
      isBeforeKept
        ? { start: item.start!, end: items[i + 1].start!, text: "" }
        : { start: items[i - 1].end!, end: item.end!, text: "" },
    ];
  });
  const end = items.at(-1)!.end!;
  edits.push({ start: end, end, text: added.map((name) => `, ${name}`).join("") });
  const { newline, margin } = script.style;
  const code = applyEdits(script.text.slice(0, script.endOf(node)), edits).slice(node.start!);
  return code.replace(/;+$/, "").replaceAll(newline + margin, "\n");
}

/** The lines' imports from enumsmith. A component's script blocks share one scope, and so one set of these. */
export class Imports {
  readonly #scripts: Script[];
  readonly #statements: ImportStatement[];
  /** A component's markup, which may use an import too. */
  readonly #markup: string;
  readonly #missing = new Map<Imported, { script: Script; local: string }>();
  readonly #needed = new Set<Binding>();
  /** Lines that an edit removes or replaces. */
  readonly #dropped = new Set<Statement>();
  /** A `require` that runs after a line that needs it, and so has to move up. */
  readonly #late = new Set<Binding>();

  constructor(scripts: Script[], markup: string) {
    this.#scripts = scripts;
    this.#markup = markup;
    this.#statements = scripts.flatMap((script) =>
      script.file.program.body.flatMap((node) => readImport(node, script)),
    );
  }

  isLocalName(imported: Imported, local: string | undefined): boolean {
    return this.#bindings().some((binding) => binding.imported === imported && binding.local === local);
  }

  isMissing(imported: Imported): boolean {
    return this.#missing.has(imported);
  }

  /** What the file calls a name that a line at the offset `at` needs. It will be imported if it is not yet. */
  use(imported: Imported, script: Script, at: number): string {
    const planned = this.#missing.get(imported);
    if (planned) return planned.local;
    const binding = this.#bindings().find(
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
    const unused = [...this.#late, ...this.#unused()].map(({ node }) => node);
    for (const script of this.#scripts) this.#writeIn(script, unused);
  }

  #bindings(): Binding[] {
    return this.#statements.flatMap(({ bindings }) => bindings);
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

  #unused(): Binding[] {
    const released = namesIn([...this.#dropped]);
    const candidates = this.#bindings().filter((one) => released.has(one.local) && !this.#needed.has(one));
    if (candidates.length === 0) return [];
    const others = this.allStatements().filter(
      (node) => !this.#dropped.has(node) && !this.#statements.some((one) => one.node === node),
    );
    const mentioned = namesIn(others);
    return candidates.filter(({ local }) => !mentioned.has(local) && !this.#markup.includes(local));
  }

  #writeIn(script: Script, unused: Node[]): void {
    const missing = [...this.#missing]
      .filter(([, use]) => use.script === script)
      .sort(([a], [b]) => a.localeCompare(b, "en"));
    const names = missing.map(([imported, { local }]) =>
      imported === local ? local : `${imported} as ${local}`,
    );
    const types = names.filter((name) => !name.startsWith("helpersFor"));
    let values = names.filter((name) => name.startsWith("helpersFor"));
    const from = quote("enumsmith", script.style);
    const fresh: string[] = [];
    if (values.length > 0 && script.file.plan.usesRequire) {
      const assertion = isTypeScript(script.file.language) ? ` as typeof import(${from})` : "";
      fresh.push(`const { ${values[0].replace(" as ", ": ")} } = require(${from})${assertion}`);
      values = [];
    }

    const statements = this.#statements.filter((one) => one.script === script && one.items.length > 0);
    const keptOf = ({ items }: ImportStatement): Node[] => items.filter((item) => !unused.includes(item));
    const hosts = statements.filter((one) => keptOf(one).at(-1)?.type === "ImportSpecifier");
    const typeHost = hosts.find(
      ({ node }) => node.type === "ImportDeclaration" && node.importKind === "type",
    );
    const valueHost = hosts.find(
      ({ node }) => node.type === "ImportDeclaration" && node.importKind !== "type",
    );
    const added = new Map<ImportStatement, string[]>();
    if (typeHost) added.set(typeHost, types.splice(0));
    const mixed = [...values, ...types.map((name) => `type ${name}`)];
    if (valueHost) added.set(valueHost, mixed);
    else if (values.length > 0) fresh.push(`import { ${mixed.join(", ")} } from ${from}`);
    else if (types.length > 0) fresh.unshift(`import type { ${types.join(", ")} } from ${from}`);

    for (const statement of statements) {
      const kept = keptOf(statement);
      const more = added.get(statement) ?? [];
      if (kept.length === statement.items.length && more.length === 0) continue;
      if (kept.length > 0) script.replace(statement.node, withNames(statement, kept, more));
      else if (fresh.length > 0 && leadingImports(script).includes(statement.node))
        script.replace(statement.node, fresh.shift()!);
      else script.remove(statement.node);
    }
    for (const code of fresh) addImport(script, code);
  }
}
