import type { Node, ObjectProperty, Statement } from "@babel/types";
import { namesIn } from "../walk.ts";
import { declarationOf, inlineImportOf, innerType, isMarkedPure, nameOf } from "./find-lines.ts";
import type { Line } from "./find-lines.ts";
import { TYPE_NAMES } from "./helpers-type.ts";
import type { Imports } from "./imports.ts";
import type { Script } from "./script.ts";

function declaredNames(statement: Statement): (string | undefined)[] {
  const node = declarationOf(statement);
  if (node.type === "VariableDeclaration") return node.declarations.map(({ id }) => nameOf(id));
  return node.type === "TSEnumDeclaration" || node.type === "TSTypeAliasDeclaration" ? [node.id.name] : [];
}

/** A `declare` line promises helpers that nothing generates, unless it is about another file's enum. */
function isOrphanedDeclaration(line: Line, { file }: Script, imports: Imports): boolean {
  const type = innerType(line.type);
  if ((type?.type !== "TSTypeReference" && type?.type !== "TSImportType") || !type.typeParameters)
    return false;
  const isOurs = TYPE_NAMES.some((name) =>
    type.type === "TSImportType"
      ? inlineImportOf(line) === name
      : imports.isLocalName(name, nameOf(type.typeName)),
  );
  if (!isOurs) return false;
  const subject = namesIn([type.typeParameters.params[0]]);
  // A type such as `typeof import("./status").Status` is about another file too.
  if (/\bimport\s*\(/.test(file.source.text.slice(type.typeParameters.start!, type.end!))) return false;
  return !file.program.body.some(
    (node) =>
      node.type === "ImportDeclaration" && node.specifiers.some(({ local }) => subject.has(local.name)),
  );
}

function configValue(config: Node | undefined, key: string): Node | undefined {
  if (config?.type !== "ObjectExpression") return undefined;
  return config.properties.find(
    (property): property is ObjectProperty =>
      property.type === "ObjectProperty" &&
      (property.key.type === "StringLiteral" ? property.key.value : nameOf(property.key)) === key,
  )?.value;
}

/**
 * A standalone line is working code, which people also write by hand. So it counts as the tool's only with all the
 * tool's marks: the comment, a `name`, and its place right after the declaration that it reads.
 */
function isOrphanedCall(line: Line, script: Script, imports: Imports, lacksLine: Set<string>): boolean {
  const { program, plan } = script.file;
  if (line.value?.type !== "CallExpression") return false;
  const {
    callee,
    arguments: [source, config],
  } = line.value;
  const name = configValue(config, "name");
  if (!imports.isLocalName("helpersFor", nameOf(callee)) || !isMarkedPure(line, script.file)) return false;
  if (name?.type !== "StringLiteral") return false;

  const read =
    source.type === "TSSatisfiesExpression" ? namesIn([source.typeAnnotation]) : new Set([nameOf(source)]);
  const previous = program.body.find((node) => script.follows(node, line.statement));
  const subject = previous && declaredNames(previous).find((declared) => read.has(declared!));
  if (!subject) {
    const isDeleted = !namesIn(imports.allStatements().filter((node) => node !== line.statement)).has(
      name.value,
    );
    return read.has(name.value) && isDeleted;
  }
  // The declaration or its helpers were renamed, and a new line takes this one's place.
  if (plan.models.some((model) => model.name === subject)) return lacksLine.has(subject);
  // Labels that the declaration's comments do not hold exist nowhere else.
  const hasComments = script.text.slice(previous.start!, previous.end!).includes("/**");
  return subject === name.value && (hasComments || !configValue(config, "members"));
}

/**
 * Whether a line that no annotation claims was written for one that is gone. `lacksLine` names the `standalone`
 * declarations that have no line.
 */
export function isOrphaned(line: Line, script: Script, imports: Imports, lacksLine: Set<string>): boolean {
  return line.value
    ? isOrphanedCall(line, script, imports, lacksLine)
    : isOrphanedDeclaration(line, script, imports);
}
