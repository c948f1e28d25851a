import type { Identifier, Statement } from "@babel/types";
import type { EnumModel } from "../../core/model/model.ts";
import type { Range } from "../../core/text/source.ts";
import { declarationOf } from "../../host/nodes.ts";
import { rangeOf } from "../../host/parse.ts";
import { TAG_PATTERN } from "../../host/tag-pattern.ts";
import { runsCode } from "../code/effects.ts";
import { importsOf, loadsModule, nameOf } from "../code/imports.ts";
import type { Link } from "../code/imports.ts";
import { parentOf } from "../code/nodes.ts";
import type { Node } from "../code/nodes.ts";
import type { ParsedModule } from "../code/parsed-module.ts";
import { factsOf, valuesQueriedBy } from "./declared.ts";
import type { Declared } from "./declared.ts";

/** Finds declarations that have no annotation. Without one, only annotated declarations count. */
export interface CandidateFinder {
  /** Text that any file with such a declaration has. */
  pattern: RegExp;
  /** Returns each name with a function that reads its declaration. `aliases` are those of the module. */
  find(code: ParsedModule, aliases: Map<string, string>): [Identifier, () => Declared | undefined][];
}

export type Meaning = "value" | "type";

export interface Export extends Link {
  statement: Range;
  /** Its place between braces, if one more value can be named right beside it. */
  specifier?: Range;
}

function idsDeclaredBy(node: Node): (Node & { name: string })[] {
  const ids =
    node.type === "VariableDeclaration" ? node.declarations.map(({ id }) => id) : ["id" in node && node.id];
  return ids.flatMap((id) => (id && id.type === "Identifier" ? [id] : []));
}

/** What a file has for itself and for the files that import it. It keeps no syntax tree. */
export class ModuleSummary {
  readonly exports = new Map<string, Export>();
  readonly directives: string[] = [];
  /** Each `export *`. */
  readonly stars: Link[] = [];
  /** The modules that it loads at run time. */
  readonly loads: string[] = [];
  /** It may call or change something as it loads. */
  readonly hasSideEffects: boolean = false;
  /** For a type such as `(typeof SIDES)[number]`, the name of the value. */
  readonly aliases = new Map<string, string>();
  readonly #declared = {
    value: new Map<string, () => Declared | undefined>(),
    type: new Map<string, () => Declared | undefined>(),
  };

  /** Without `code` it is empty, as for a file that does not parse. */
  constructor(code: ParsedModule | undefined, candidates?: CandidateFinder) {
    if (!code) return;
    this.directives = code.directives;
    const imports = importsOf(code.statements);
    const local = (name: string): Link => {
      const { source, name: imported = name, isTypeOnly = false } = imports.get(name) ?? {};
      return { source, name: imported, isTypeOnly };
    };
    for (const statement of code.statements) this.#readStatement(code, statement, local);
    this.hasSideEffects = code.statements.some((statement) => runsCode(code, statement));
    const plans = TAG_PATTERN.test(code.text) ? code.planned.map(({ plan }) => plan) : [];
    // A file with a faulty annotation has to be corrected first.
    if (plans.some(({ diagnostics }) => diagnostics.some(({ problem }) => problem.isError))) return;
    for (const [id, read] of candidates?.find(code, this.aliases) ?? []) this.#declare(id, read);
    for (const model of plans.flatMap(({ models }) => models)) this.#readAnnotated(code, model);
  }

  /** The local names for which `find` may have something. */
  get names(): string[] {
    return [
      ...new Set([...this.#declared.value.keys(), ...this.#declared.type.keys(), ...this.aliases.keys()]),
    ];
  }

  /** An enum has both meanings. The type of an object's or an array's members leads to the object or the array. */
  find(name: string, meaning: Meaning): Declared | undefined {
    const value = meaning === "type" && this.aliases.get(name);
    return value ? this.find(value, "value") : this.#declared[meaning].get(name)?.();
  }

  #readStatement(code: ParsedModule, statement: Statement, local: (name: string) => Link): void {
    const place = { statement: rangeOf(statement) };
    const alias = declarationOf(statement);
    const queried =
      alias.type === "TSTypeAliasDeclaration" && valuesQueriedBy(code.textOf(alias.typeAnnotation));
    if (queried) this.aliases.set(alias.id.name, queried);
    if ("source" in statement && statement.source) {
      const isLoaded =
        statement.type === "ImportDeclaration"
          ? loadsModule(code, statement)
          : "exportKind" in statement && statement.exportKind !== "type";
      if (isLoaded) this.loads.push(statement.source.value);
    }
    if (statement.type === "ExportAllDeclaration") {
      this.stars.push({
        source: statement.source.value,
        name: "*",
        isTypeOnly: statement.exportKind === "type",
      });
    } else if (statement.type === "ExportDefaultDeclaration" && statement.declaration.type === "Identifier") {
      this.exports.set("default", { ...local(statement.declaration.name), ...place });
    } else if (statement.type === "ExportNamedDeclaration") {
      const { declaration, specifiers, source, exportKind } = statement;
      for (const { name } of declaration ? idsDeclaredBy(declaration) : [])
        this.exports.set(name, { name, isTypeOnly: false, ...place });
      for (const specifier of specifiers) {
        const isNamed = specifier.type === "ExportSpecifier";
        const name = isNamed ? nameOf(specifier.local) : "*";
        const link = source ? { source: source.value, name, isTypeOnly: false } : local(name);
        const takesMore = isNamed && exportKind !== "type" && (!!source || !link.source);
        this.exports.set(nameOf(specifier.exported), {
          ...link,
          ...place,
          isTypeOnly:
            link.isTypeOnly || exportKind === "type" || (isNamed && specifier.exportKind === "type"),
          specifier: takesMore ? rangeOf(specifier) : undefined,
        });
      }
    }
  }

  #declare(id: Node & { name: string }, get: () => Declared | undefined): void {
    const { type } = parentOf(id);
    if (type !== "TSTypeAliasDeclaration") this.#declared.value.set(id.name, get);
    if (type !== "VariableDeclarator") this.#declared.type.set(id.name, get);
  }

  #readAnnotated(code: ParsedModule, model: EnumModel): void {
    const statementAt = (offset: number): Statement | undefined =>
      code.statements.find(({ start, end }) => start! <= offset && offset < end!);
    const statement = statementAt(model.end - 1);
    // Astro's client scripts are no part of the module.
    if (!statement) return;
    const id = idsDeclaredBy(declarationOf(statement)).find(({ name }) => name === model.name)!;
    const line = model.options.standalone ? (statementAt(model.declaredAt) ?? null) : undefined;
    this.#declare(id, always({ ...factsOf(code, id, line), model, isAnnotated: true }));
    // The plugins export the helpers even if no line says so.
    if (model.isExported)
      this.exports.set(model.helpersName, {
        name: model.helpersName,
        isTypeOnly: false,
        statement: rangeOf(statement),
      });
  }
}

/** This closure is made out here, where it cannot keep a syntax tree alive. */
function always(declared: Declared): () => Declared {
  return () => declared;
}
