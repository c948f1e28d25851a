import type { ImportDeclaration, Node, Statement } from "@babel/types";
import { isTypeScript } from "../parse.ts";
import { edit, insert } from "./edits.ts";
import type { Edit } from "./edits.ts";
import { placeImport } from "./import-place.ts";
import type { Place } from "./import-place.ts";
import { readImports } from "./import-statements.ts";
import type { ImportedName, ImportStatement } from "./import-statements.ts";
import { matchAt, separatorLike } from "./lines.ts";
import { removeItems } from "./lists.ts";
import type { Script } from "./script.ts";
import { quote } from "./style.ts";

export interface NewImport {
  source: string;
  /** `name`, or `name as local`. */
  specifier: string;
  isType?: boolean;
  /** The local names that it should follow, best first. */
  after?: string[];
}

export interface ImportChanges {
  add: NewImport[];
  /** Local names. */
  remove: string[];
  /** Local names that get the `type` modifier. */
  markAsType?: string[];
  /** Whether a module name is a path alias for the project's own code. */
  isAlias?: (source: string) => boolean;
  /** Whether a statement that loses all its names must stay as `import "module"`. */
  mustLoad?: (declaration: ImportDeclaration) => boolean;
}

function isInBraces({ node }: ImportedName): boolean {
  return !/^Import(Default|Namespace)Specifier$/.test(node.type);
}

function isImportOfKind({ node }: ImportStatement, isType: boolean): boolean {
  return node.type === "ImportDeclaration" && (node.importKind === "type") === isType;
}

function firstNamed(names: ImportedName[], locals: string[] = []): ImportedName | undefined {
  return locals.flatMap((local) => names.filter((name) => name.local === local))[0];
}

class ImportEditor {
  readonly #script: Script;
  readonly #changes: ImportChanges;
  readonly #imports: ImportStatement[];
  /** The specifiers to add after an existing name, or in its place if it is removed. */
  readonly #added = new Map<ImportedName, Set<string>>();
  /** The statements that lose all their names, and that no new statement has replaced. */
  readonly #emptied = new Set<ImportStatement>();

  constructor(script: Script, changes: ImportChanges) {
    this.#script = script;
    this.#changes = changes;
    this.#imports = readImports(script.file.program.body);
  }

  write(): void {
    const { add } = this.#changes;
    // Values go first, since a type can join a statement that a value keeps alive.
    const pending = [...add.filter((one) => !one.isType), ...add.filter((one) => one.isType)].filter(
      (one) => !this.#joinStatement(one),
    );
    for (const statement of this.#imports) {
      if (statement.names.length > 0 && !statement.names.some((name) => this.#stays(name)))
        this.#emptied.add(statement);
      else this.#editNames(statement);
    }
    for (const source of new Set(pending.map((one) => one.source)))
      this.#addStatements(pending.filter((one) => one.source === source));
    for (const { node } of this.#emptied) {
      if (this.#mustLoad(node)) this.#script.replace(node, `import ${this.#sourceText(node)}`);
      else this.#script.remove(node);
    }
  }

  #mustLoad(node: Statement): node is ImportDeclaration {
    return node.type === "ImportDeclaration" && !!this.#changes.mustLoad?.(node);
  }

  #isRemoved({ local }: ImportedName): boolean {
    return !!local && this.#changes.remove.includes(local);
  }

  /** Whether the name remains, or new names take its place. */
  #stays(name: ImportedName): boolean {
    return !this.#isRemoved(name) || this.#added.has(name);
  }

  /** Adds a name to the braces of an import of its module. Returns `false` if there is none that can take it. */
  #joinStatement({ source, specifier, isType = false, after }: NewImport): boolean {
    const namesInKind = (kind: boolean): ImportedName[] =>
      this.#imports
        .filter((statement) => statement.source === source && isImportOfKind(statement, kind))
        .flatMap(({ names }) => names.filter(isInBraces));
    const sameKind = namesInKind(isType);
    const needsModifier = isType && sameKind.length === 0;
    const names = needsModifier ? namesInKind(false).filter((name) => this.#stays(name)) : sameKind;
    const previous = firstNamed(names, after) ?? names.at(-1);
    if (!previous) return false;
    const specifiers = this.#added.get(previous) ?? new Set();
    this.#added.set(previous, specifiers.add(needsModifier ? `type ${specifier}` : specifier));
    return true;
  }

  /** The names are edited in place, so that the comments and line breaks between them stay. */
  #editNames({ node: statement, names }: ImportStatement): void {
    const { text } = this.#script;
    const edits = names.flatMap((name): Edit[] => {
      const [start, end] = [name.node.start!, name.node.end!];
      const separator = `,${separatorLike(text, start, " ")}`;
      const added = [...(this.#added.get(name) ?? [])].join(separator);
      if (this.#isRemoved(name)) return added ? [edit(start, end, added)] : [];
      return [
        ...(this.#changes.markAsType?.includes(name.local!) ? [insert(start, "type ")] : []),
        ...(added ? [insert(end, separator + added)] : []),
      ];
    });
    const removed = names.filter((name) => !this.#stays(name));
    const [first] = names;
    if (removed.includes(first) && !isInBraces(first)) {
      const end = first.node.end!;
      edits.push(edit(first.node.start!, end + matchAt(text, /\s*,\s*/y, end).length, ""));
    }
    const keepsOnlyDefault =
      removed.length > 0 && !isInBraces(first) && names.slice(1).every((name) => removed.includes(name));
    if (keepsOnlyDefault) {
      edits.push(edit(first.node.end!, (statement as ImportDeclaration).source.start!, " from "));
    } else if (removed.some(isInBraces)) {
      const nodesOf = (list: ImportedName[]): Node[] => list.filter(isInBraces).map(({ node }) => node);
      edits.push(...removeItems(text, nodesOf(names), nodesOf(removed)));
    }
    if (edits.length > 0) this.#script.editInside(statement, edits);
  }

  /** Adds the statements for the new names of one module. */
  #addStatements(names: NewImport[]): void {
    const [{ source, after = [] }] = names;
    const sameModule = this.#imports.filter((one) => one.source === source);
    const neighbour =
      sameModule.find((one) => firstNamed(one.names, after)) ??
      sameModule.find((one) => one.isLeading && this.#emptied.has(one));
    const from =
      neighbour?.node.type === "ImportDeclaration"
        ? this.#sourceText(neighbour.node)
        : quote(source, this.#script.style);
    const place: Place | undefined = neighbour
      ? { side: "after", neighbour }
      : placeImport(this.#imports, source, this.#changes.isAlias ?? (() => false));
    for (const code of this.#statementsFor(names, from)) this.#addAt(place, source, code);
  }

  #statementsFor(names: NewImport[], from: string): string[] {
    const specifiers = (isType: boolean): string[] => [
      ...new Set(names.filter((one) => !!one.isType === isType).map(({ specifier }) => specifier)),
    ];
    const [types, values] = [specifiers(true), specifiers(false)];
    const typeImports = types.length > 0 ? [`import type { ${types.join(", ")} } from ${from}`] : [];
    if (values.length === 0) return typeImports;
    const { plan, language } = this.#script.file;
    if (!plan.usesRequire)
      return [`import { ${[...values, ...types.map((type) => `type ${type}`)].join(", ")} } from ${from}`];
    const pattern = values.join(", ").replaceAll(" as ", ": ");
    const assertion = isTypeScript(language) ? ` as typeof import(${from})` : "";
    return [...typeImports, `const { ${pattern} } = require(${from})${assertion}`];
  }

  #addAt(place: Place | undefined, source: string, code: string): void {
    const script = this.#script;
    if (!place) return script.addBefore(script.file.program.body[0], code, true);
    const { side, neighbour } = place;
    const mayReplace = neighbour.source === source || !this.#mustLoad(neighbour.node);
    if (mayReplace && this.#emptied.delete(neighbour)) script.replace(neighbour.node, code);
    else if (side === "after") script.addAfter(script.endOf(neighbour.node), code);
    else script.addBefore(neighbour.node, code, false);
  }

  /** The module's name as it is written, with any import attributes. */
  #sourceText(declaration: ImportDeclaration): string {
    return this.#script.text
      .slice(declaration.source.start!, this.#script.endOf(declaration))
      .replace(/\s*;+$/, "");
  }
}

/** Adds and removes imported names. The edits go to `script.edits`. */
export function editImports(script: Script, changes: ImportChanges): void {
  new ImportEditor(script, changes).write();
}
