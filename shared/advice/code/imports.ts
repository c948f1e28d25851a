import type { Identifier, ImportDeclaration, Statement, StringLiteral } from "@babel/types";
import { isInType } from "./nodes.ts";
import type { ParsedModule } from "./parsed-module.ts";

/** What a name stands for: a local name, or an export of the module `source`. */
export interface Link {
  source?: string;
  /** `*` for the module itself. */
  name: string;
  isTypeOnly: boolean;
}

export interface Import extends Link {
  source: string;
  local: string;
  specifier: ImportDeclaration["specifiers"][number];
  declaration: ImportDeclaration;
}

export function nameOf(node: Identifier | StringLiteral): string {
  return node.type === "Identifier" ? node.name : node.value;
}

/** By local name. */
export function importsOf(statements: Statement[]): Map<string, Import> {
  const imports = new Map<string, Import>();
  for (const declaration of statements) {
    if (declaration.type !== "ImportDeclaration") continue;
    for (const specifier of declaration.specifiers) {
      const isNamed = specifier.type === "ImportSpecifier";
      const whole = specifier.type === "ImportDefaultSpecifier" ? "default" : "*";
      imports.set(specifier.local.name, {
        source: declaration.source.value,
        name: isNamed ? nameOf(specifier.imported) : whole,
        isTypeOnly: declaration.importKind === "type" || (isNamed && specifier.importKind === "type"),
        local: specifier.local.name,
        specifier,
        declaration,
      });
    }
  }
  return imports;
}

/** Whether the statement is still there at run time. Compilers drop an import whose names serve only as types. */
export function loadsModule(code: ParsedModule, { importKind, specifiers }: ImportDeclaration): boolean {
  if (importKind === "type") return false;
  if (specifiers.length === 0 || !code.isTypeScript) return true;
  return specifiers.some(
    (specifier) =>
      !(specifier.type === "ImportSpecifier" && specifier.importKind === "type") &&
      (code.isInMarkup(specifier.local.name) || !code.referencesTo(specifier.local.name).every(isInType)),
  );
}
