import MagicString from "magic-string";
import type { ImportDeclaration, ImportSpecifier } from "@babel/types";
import { rangeOf } from "../shared/host/parse.ts";
import type { ParsedFile } from "../shared/host/parse.ts";
import { TAG_PATTERN } from "../shared/host/tag-pattern.ts";
import { walk } from "../shared/host/walk.ts";
import { TYPE_NAMES } from "./helpers-type.ts";
import type { TypeName } from "./helpers-type.ts";
import { addLineAfter, removeStatement } from "./lines.ts";
import type { Style } from "./style.ts";

/** Comments that are about the file and have to stay first, even with no empty line below them. */
const HEADER =
  /^[/!]|@(ts-nocheck|jsx|\w+-environment|license|copyright|file)|eslint-disable(?!-)|SPDX-|Copyright/;

/** A file's imports of `EnumHelpers` and `FlagsHelpers`. */
export class TypeImports {
  readonly #file: ParsedFile;
  readonly #declarations: ImportDeclaration[];
  readonly #existing = new Map<TypeName, ImportSpecifier>();
  readonly #missing = new Map<TypeName, string>();
  /** How often the file has each name, outside its imports from enumsmith. */
  readonly #mentions = new Map<string, number>();
  /** Local names that an edit took out of a `declare` line, and those that the lines still need. */
  readonly #released = new Set<string>();
  readonly #needed = new Set<string>();

  constructor(file: ParsedFile) {
    this.#file = file;
    this.#declarations = file.program.body.filter(
      (node): node is ImportDeclaration =>
        node.type === "ImportDeclaration" && node.source.value === "enumsmith",
    );
    for (const specifier of this.#declarations.flatMap(({ specifiers }) => specifiers)) {
      if (specifier.type !== "ImportSpecifier" || specifier.imported.type !== "Identifier") continue;
      const { name } = specifier.imported;
      if (TYPE_NAMES.includes(name as TypeName)) this.#existing.set(name as TypeName, specifier);
    }
    walk(file.program, (node) => {
      if (node.type === "Identifier") this.#mentions.set(node.name, (this.#mentions.get(node.name) ?? 0) + 1);
      return !this.#declarations.includes(node as ImportDeclaration);
    });
  }

  has(localName: string): boolean {
    return [...this.#existing.values()].some(({ local }) => local.name === localName);
  }

  /** What the file calls a type, which will be imported if it is not yet. */
  use(type: TypeName): string {
    const known = this.#existing.get(type)?.local.name ?? this.#missing.get(type);
    if (known) {
      this.#needed.add(known);
      return known;
    }
    // The helpers of an enum named `Flags` are `FlagsHelpers`.
    const { plan } = this.#file;
    let name: string = type;
    while (this.#mentions.has(name) || plan.models.some(({ helpersName }) => helpersName === name))
      name += "Type";
    this.#missing.set(type, name);
    return name;
  }

  /** Notes that an edit removed one mention of a name. */
  release(localName: string | undefined): void {
    if (!localName) return;
    this.#released.add(localName);
    this.#mentions.set(localName, this.#mentions.get(localName)! - 1);
  }

  /** Adds the missing imports, and removes those that the edits left unused. */
  async write(edited: MagicString, style: Style): Promise<void> {
    const isUnused = (name: string): boolean =>
      this.#released.has(name) && !this.#needed.has(name) && this.#mentions.get(name) === 0;
    const missing = [...this.#missing]
      .sort()
      .map(([type, name]) => (type === name ? type : `${type} as ${name}`));
    const unused = [...this.#existing.values()].filter(({ local }) => isUnused(local.name));
    const named = this.#declarations.filter(
      ({ specifiers }) => specifiers.at(-1)?.type === "ImportSpecifier",
    );
    const host = named.find(({ importKind }) => importKind === "type") ?? named.at(0);
    for (const declaration of named) {
      await this.#rewrite(edited, style, declaration, declaration === host ? missing : [], unused);
    }
    if (!host && missing.length > 0) {
      const code = await style.statement(
        `import type { ${missing.join(", ")} } from ${style.string("enumsmith")}`,
      );
      this.#add(edited, code, style.newline);
    }
  }

  async #rewrite(
    edited: MagicString,
    style: Style,
    declaration: ImportDeclaration,
    added: string[],
    unused: ImportSpecifier[],
  ): Promise<void> {
    const { specifiers, importKind } = declaration;
    const { start, end } = rangeOf(declaration);
    const kept = specifiers.filter((specifier) => !unused.includes(specifier as ImportSpecifier));
    if (added.length === 0 && kept.length === specifiers.length) return;
    if (added.length === 0 && kept.length === 0) return removeStatement(edited, { start, end });
    // Edited in place, so that comments between the other names stay.
    const statement = new MagicString(edited.original);
    specifiers.forEach((specifier, i) => {
      if (kept.includes(specifier)) return;
      const isBeforeKept = specifier.start! < (kept.at(-1)?.start ?? 0);
      if (isBeforeKept) statement.remove(specifier.start!, specifiers[i + 1].start!);
      else statement.remove(i > 0 ? specifiers[i - 1].end! : specifier.start!, specifier.end!);
    });
    const names = added.map((name) => (importKind === "type" ? name : `type ${name}`)).join(", ");
    if (names)
      statement.appendRight(specifiers[specifiers.length - 1].end!, kept.length > 0 ? `, ${names}` : names);
    edited.update(start, end, await style.statement(statement.snip(start, end).toString().replace(/;$/, "")));
  }

  /** After the leading imports; without any, below the shebang, directives and header comments. */
  #add(edited: MagicString, code: string, newline: string): void {
    const { program, comments, source } = this.#file;
    const firstOther = program.body.findIndex((node) => node.type !== "ImportDeclaration");
    const last = program.body[firstOther - 1] ?? program.directives.at(-1);
    if (last?.type === "ImportDeclaration") return addLineAfter(edited, last.end!, code, newline);
    let end = last?.end ?? program.interpreter?.end ?? undefined;
    for (const comment of last ? [] : comments) {
      if (comment.start! > program.body[0].start! || TAG_PATTERN.test(comment.value)) break;
      if (
        HEADER.test(comment.value) ||
        /^[ \t]*(\r\n|\n|\r(?!\n))[ \t]*[\r\n]/.test(source.text.slice(comment.end!))
      ) {
        end = comment.end!;
      }
    }
    if (end !== undefined) addLineAfter(edited, end, newline + code, newline);
    else edited.appendLeft(source.text.startsWith("\ufeff") ? 1 : 0, code + newline + newline);
  }
}
