import type { Node, ObjectProperty, Statement } from "@babel/types";
import type { EnumModel } from "../../core/model/model.ts";
import type { Script } from "../editing/script.ts";
import { declarationOf, nameOf } from "../nodes.ts";
import { namesIn } from "../walk.ts";
import { inlineImportOf, innerType, isMarkedPure } from "./find-lines.ts";
import type { Line } from "./find-lines.ts";
import { TYPE_NAMES } from "./helpers-type.ts";
import type { Imports } from "./imports.ts";

function declaredNames(statement: Statement): (string | undefined)[] {
  const node = declarationOf(statement);
  if (node.type === "VariableDeclaration") return node.declarations.map(({ id }) => nameOf(id));
  return node.type === "TSEnumDeclaration" || node.type === "TSTypeAliasDeclaration" ? [node.id.name] : [];
}

function configValue(config: Node | undefined, key: string): Node | undefined {
  if (config?.type !== "ObjectExpression") return undefined;
  return config.properties.find(
    (property): property is ObjectProperty =>
      property.type === "ObjectProperty" &&
      (property.key.type === "StringLiteral" ? property.key.value : nameOf(property.key)) === key,
  )?.value;
}

/** Tells which of the lines that no annotation claims were written for one that is gone. */
export class Orphans {
  readonly #script: Script;
  readonly #imports: Imports;
  readonly #models: Map<string, EnumModel>;
  readonly #importedNames: Set<string>;
  /** For each name, the number of top-level statements that have it. */
  #mentions: Map<string, number> | undefined;

  constructor(script: Script, imports: Imports) {
    const { program, plan } = script.file;
    this.#script = script;
    this.#imports = imports;
    this.#models = new Map(plan.models.map((model) => [model.name, model]));
    const specifiers = program.body.flatMap((node) =>
      node.type === "ImportDeclaration" ? node.specifiers : [],
    );
    this.#importedNames = new Set(specifiers.map(({ local }) => local.name));
  }

  has(line: Line): boolean {
    return line.value ? this.#hasCall(line, line.value) : this.#hasDeclaration(line);
  }

  /** A `declare` line promises helpers that nothing generates, unless it is about another file's enum. */
  #hasDeclaration(line: Line): boolean {
    const type = innerType(line.type);
    if ((type?.type !== "TSTypeReference" && type?.type !== "TSImportType") || !type.typeParameters)
      return false;
    const isOurs = TYPE_NAMES.some((name) =>
      type.type === "TSImportType"
        ? inlineImportOf(line) === name
        : this.#imports.isLocalName(name, nameOf(type.typeName)),
    );
    if (!isOurs) return false;
    const [subject] = type.typeParameters.params;
    const hasImportType = /\bimport\s*\(/.test(this.#script.text.slice(subject.start!, subject.end!));
    return !hasImportType && ![...namesIn([subject])].some((name) => this.#importedNames.has(name));
  }

  /**
   * A standalone line is working code, which people also write by hand. So it counts as the tool's only with all the
   * tool's marks: the comment, a `name`, and its place right after the declaration that it reads.
   */
  #hasCall(line: Line, value: Node): boolean {
    const script = this.#script;
    if (value.type !== "CallExpression") return false;
    const [source, config] = value.arguments;
    const name = configValue(config, "name");
    if (!this.#imports.isLocalName("helpersFor", nameOf(value.callee)) || !isMarkedPure(line, script.file))
      return false;
    if (name?.type !== "StringLiteral") return false;

    const read =
      source.type === "TSSatisfiesExpression" ? namesIn([source.typeAnnotation]) : new Set([nameOf(source)]);
    const previous = script.statementBefore(line.statement);
    const subject = previous && declaredNames(previous).find((declared) => read.has(declared!));
    // The declaration was deleted, if no statement but the line has its name.
    if (!subject) return read.has(name.value) && this.#mentionsOf(name.value) === 1;
    // The declaration or its helpers were renamed, and a new line takes this one's place.
    const model = this.#models.get(subject);
    if (model) return model.options.standalone && model.declaredAt < 0;
    // Labels that the declaration's comments do not hold exist nowhere else.
    const hasComments = script.text.slice(previous.start!, previous.end!).includes("/**");
    return subject === name.value && (hasComments || !configValue(config, "members"));
  }

  #mentionsOf(name: string): number | undefined {
    if (!this.#mentions) {
      this.#mentions = new Map();
      for (const statement of this.#imports.allStatements()) {
        for (const each of namesIn([statement]))
          this.#mentions.set(each, (this.#mentions.get(each) ?? 0) + 1);
      }
    }
    return this.#mentions.get(name);
  }
}
