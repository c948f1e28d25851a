import type { Identifier, Node, Statement, StringLiteral } from "@babel/types";
import { DeclarationKind } from "../../shared/core/syntax/declaration.ts";
import type { ParsedFile } from "../../shared/host/parse.ts";
import { declarationIn, readAnnotated, valuesQueriedBy } from "./annotated.ts";
import type { Annotated } from "./annotated.ts";

/** What a name stands for: a local name, or an export of the module `source`. */
export interface Link {
  source?: string;
  /** `*` for the module itself. */
  name: string;
  isTypeOnly: boolean;
}

/** What a file has for the files that import it. */
export interface Module {
  /** Annotated declarations by local name: those of the enums, objects and arrays, and those of their members' types. */
  values: Map<string, Annotated>;
  types: Map<string, Annotated>;
  exports: Map<string, Link>;
  /** Each `export *`. */
  stars: Link[];
}

function nameOf(node: Identifier | StringLiteral): string {
  return node.type === "Identifier" ? node.name : node.value;
}

function namesDeclaredBy(node: Node): string[] {
  const ids =
    node.type === "VariableDeclaration" ? node.declarations.map(({ id }) => id) : ["id" in node && node.id];
  return ids.flatMap((id) => (id && id.type === "Identifier" ? [id.name] : []));
}

function importsOf(statements: Statement[]): Map<string, Link> {
  const imports = new Map<string, Link>();
  for (const statement of statements) {
    if (statement.type !== "ImportDeclaration") continue;
    for (const specifier of statement.specifiers) {
      const isNamed = specifier.type === "ImportSpecifier";
      const whole = specifier.type === "ImportDefaultSpecifier" ? "default" : "*";
      imports.set(specifier.local.name, {
        source: statement.source.value,
        name: isNamed ? nameOf(specifier.imported) : whole,
        isTypeOnly: statement.importKind === "type" || (isNamed && specifier.importKind === "type"),
      });
    }
  }
  return imports;
}

function readExports(statements: Statement[], { exports, stars }: Module): void {
  const imports = importsOf(statements);
  const local = (name: string): Link => imports.get(name) ?? { name, isTypeOnly: false };
  for (const statement of statements) {
    if (statement.type === "ExportAllDeclaration") {
      stars.push({ source: statement.source.value, name: "*", isTypeOnly: statement.exportKind === "type" });
    } else if (statement.type === "ExportDefaultDeclaration" && statement.declaration.type === "Identifier") {
      exports.set("default", local(statement.declaration.name));
    } else if (statement.type === "ExportNamedDeclaration") {
      const { declaration, specifiers, source, exportKind } = statement;
      for (const name of declaration ? namesDeclaredBy(declaration) : []) exports.set(name, local(name));
      for (const specifier of specifiers) {
        const isNamed = specifier.type === "ExportSpecifier";
        const name = isNamed ? nameOf(specifier.local) : "*";
        const link = source ? { source: source.value, name, isTypeOnly: false } : local(name);
        const isTypeOnly =
          link.isTypeOnly || exportKind === "type" || (isNamed && specifier.exportKind === "type");
        exports.set(nameOf(specifier.exported), { ...link, isTypeOnly });
      }
    }
  }
}

export function readModule(scripts: ParsedFile[]): Module {
  const module: Module = { values: new Map(), types: new Map(), exports: new Map(), stars: [] };
  const statements = scripts.flatMap(({ program }) => program.body);
  readExports(statements, module);
  for (const script of scripts) {
    for (const annotated of readAnnotated(script)) {
      const { name, kind, helpersName, isExported } = annotated.model;
      if (kind !== DeclarationKind.Union) module.values.set(name, annotated);
      if (kind === DeclarationKind.Union || kind === DeclarationKind.Enum) module.types.set(name, annotated);
      // The plugins export the helpers even if no line says so.
      if (isExported) module.exports.set(helpersName, { name: helpersName, isTypeOnly: false });
    }
    for (const alias of script.program.body.map(declarationIn)) {
      if (alias.type !== "TSTypeAliasDeclaration") continue;
      const { start, end } = alias.typeAnnotation;
      const annotated = module.values.get(valuesQueriedBy(script.source.text.slice(start!, end!)) ?? "");
      if (annotated) module.types.set(alias.id.name, annotated);
    }
  }
  return module;
}
