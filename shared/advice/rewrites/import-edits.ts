// The imports that some edits need, and those that they leave unused.

import type { ImportDeclaration } from "@babel/types";
import { edit, insert, isEdited } from "../../host/editing/edits.ts";
import type { Edit } from "../../host/editing/edits.ts";
import {
  indentationAt,
  lineEndAfter,
  matchAt,
  removeLines,
  separatorLike,
} from "../../host/editing/lines.ts";
import { removeItems } from "../../host/editing/lists.ts";
import { wordPattern } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { loadsModule } from "../code/imports.ts";
import { chainOf } from "../code/nodes.ts";
import type { Node } from "../code/nodes.ts";
import type { Subjects, Wanted } from "../imports/subject.ts";
import { libraryImport } from "./library-import.ts";
import { typeMarks } from "./type-imports.ts";

/** The names whose last references the edits remove. */
export function namesFreedBy(code: Code, edits: Edit[]): string[] {
  const removed = new Set(
    edits.flatMap(({ start, end }) => code.text.slice(start, end).match(/[\p{ID_Continue}$]+/gu) ?? []),
  );
  // A doc comment's link counts as a use, and in JavaScript so does its type.
  const inDocs = code.isTypeScript ? /\{@link[^{}]*\}/g : /\{[^{}]*\}/g;
  const isNeeded = (name: string): boolean =>
    edits.some(({ text }) =>
      wordPattern(name).test(text.replace(/[\w$]+: |\.[\w$]+|"[^"]*"|'[^']*'/g, "")),
    ) ||
    code.isInMarkup(name) ||
    code.comments.some(
      ({ value }) =>
        value.startsWith("*") && value.match(inDocs)?.some((part) => wordPattern(name).test(part)),
    );
  return [...removed].filter((name) => {
    const mention = code.mentionsOf(name).find(({ start }) => isEdited(start!, edits));
    const id = mention && code.bindingAt(name, mention)?.node;
    if (!id || isEdited(id.start!, edits) || isNeeded(name)) return false;
    const isExported =
      !code.isHidden(name, mention) && chainOf(id).some(({ type }) => type.startsWith("Export"));
    return (
      !isExported && code.usesOf(id as Node & { name: string }).every(({ start }) => isEdited(start!, edits))
    );
  });
}

function namedIn({ specifiers }: ImportDeclaration): Node[] {
  return specifiers.filter(({ type }) => type === "ImportSpecifier");
}

class ImportEditor {
  readonly edits: Edit[] = [];
  readonly #code: Code;
  readonly #declarations: ImportDeclaration[];
  readonly #unused: Set<Node>;
  /** The names to add after a specifier, and those for a new statement after a declaration. */
  readonly #added = new Map<Node, Set<string>>();

  constructor(
    readonly subjects: Subjects,
    freed: string[],
  ) {
    this.#code = subjects.code;
    this.#declarations = this.#code.statements.filter((statement) => statement.type === "ImportDeclaration");
    this.#unused = new Set(freed.flatMap((name) => subjects.imports.get(name)?.specifier ?? []));
  }

  /** Gives `false` if there is no import to put it in or beside. */
  place({ specifier, beside }: Wanted): boolean {
    const source = beside?.source ?? "enumsmith";
    const hosts = this.#declarations.filter(
      (one) => one.source.value === source && one.importKind !== "type",
    );
    const named = hosts.flatMap(namedIn);
    // Import sorters put `StatusHelpers` right after `Status`.
    const isStem = (one: Node): boolean =>
      !this.#unused.has(one) && specifier === `${this.#code.textOf(one).replace(/^type\s+/, "")}Helpers`;
    const anchor =
      named.find(isStem) ??
      named.find((one) => one === beside?.specifier) ??
      named.at(-1) ??
      beside?.declaration;
    if (anchor) this.#added.set(anchor, (this.#added.get(anchor) ?? new Set<string>()).add(specifier));
    return !!anchor;
  }

  write(): void {
    for (const declaration of this.#declarations) this.#rewrite(declaration);
  }

  #namesAt(node: Node, separator: string): string {
    return [...(this.#added.get(node) ?? [])].join(`,${separator}`);
  }

  #rewrite(declaration: ImportDeclaration): void {
    const { text } = this.#code;
    const named = namedIn(declaration);
    for (const specifier of named.filter((one) => this.#added.has(one))) {
      const separator = separatorLike(text, specifier.start!, " ");
      const names = this.#namesAt(specifier, separator);
      const isReplaced = this.#unused.delete(specifier);
      this.edits.push(
        isReplaced
          ? edit(specifier.start!, specifier.end!, names)
          : insert(specifier.end!, `,${separator}${names}`),
      );
    }

    const removed = declaration.specifiers.filter((one) => this.#unused.has(one));
    const tail = text.slice(declaration.source.start!, this.#endOf(declaration));
    const fresh =
      this.#added.has(declaration) && `import { ${this.#namesAt(declaration, " ")} } from ${tail}`;
    if (removed.length > 0 && removed.length === declaration.specifiers.length) {
      const [start, end] = [declaration.start!, this.#endOf(declaration)];
      const replacement = fresh || (this.#mustLoad(declaration) && `import ${tail}`);
      this.edits.push(replacement ? edit(start, end, replacement) : this.#removal(start, end));
      return;
    }
    this.#removeSpecifiers(declaration, removed);
    const end = this.#endOf(declaration);
    if (fresh)
      this.edits.push(
        insert(lineEndAfter(text, end) ?? end, separatorLike(text, declaration.start!, "\n") + fresh),
      );
  }

  #endOf(declaration: ImportDeclaration): number {
    return this.#code.scriptAt(declaration.start!).endOf(declaration);
  }

  /** The only import takes the empty line below it along. */
  #removal(start: number, end: number): Edit {
    const { text } = this.#code;
    const lines =
      removeLines(text, start, end) ?? edit(start, end + matchAt(text, /[ \t]*/y, end).length, "");
    const isAlone = this.#declarations.length === 1 && lines.start === 0;
    return isAlone ? edit(0, lines.end + matchAt(text, /\r\n?|\n/y, lines.end).length, "") : lines;
  }

  #removeSpecifiers(declaration: ImportDeclaration, removed: Node[]): void {
    const { text } = this.#code;
    const [first, second] = declaration.specifiers;
    const named = namedIn(declaration);
    const hasDefault = first?.type === "ImportDefaultSpecifier" && !!second;
    if (hasDefault && removed.includes(first))
      this.edits.push(edit(first.start!, first.end! + matchAt(text, /\s*,\s*/y, first.end!).length, ""));
    if (hasDefault && declaration.specifiers.slice(1).every((one) => removed.includes(one)))
      this.edits.push(edit(first.end!, declaration.source.start!, " from "));
    else if (named.some((one) => removed.includes(one)))
      this.edits.push(
        ...removeItems(
          text,
          named,
          named.filter((one) => removed.includes(one)),
        ),
      );
  }

  /** Whether the statement is what loads its module at that point, and that could matter. */
  #mustLoad(declaration: ImportDeclaration): boolean {
    const { value } = declaration.source;
    const staysLoading = (other: ImportDeclaration): boolean => {
      const specifiers = other.specifiers.filter((one) => !this.#unused.has(one));
      if ([other, ...specifiers].some((node) => this.#added.has(node))) return true;
      if (specifiers.length === 0 && other.specifiers.length > 0) return false;
      // The edits may give an import its first use.
      const isNew = specifiers.some(({ local }) => this.#code.referencesTo(local.name).length === 0);
      return other.importKind !== "type" && (isNew || loadsModule(this.#code, { ...other, specifiers }));
    };
    const loads = (other: ImportDeclaration): boolean => other.source.value === value && staysLoading(other);
    const upToNext = this.#declarations.slice(0, this.#declarations.indexOf(declaration) + 2);
    return loadsModule(this.#code, declaration) && !upToNext.some(loads) && !this.subjects.isInert(value);
  }
}

/** `freed` are the names that are no longer used after `edits`. */
export function importEdits(subjects: Subjects, wanted: Wanted[], freed: string[], edits: Edit[]): Edit[] {
  const editor = new ImportEditor(subjects, freed);
  const homeless = new Set(wanted.filter((one) => !editor.place(one)).map(({ specifier }) => specifier));
  editor.write();
  const added = homeless.size > 0 ? libraryImport(subjects, edits[0].start, [...homeless]) : [];
  return [...editor.edits, ...added, ...typeMarks(subjects, edits)];
}
