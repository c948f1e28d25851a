import MagicString from "magic-string";
import type { Program, TSType } from "@babel/types";
import type { Range } from "../shared/core/text/source.ts";
import { parseSyntax, rangeOf } from "../shared/host/parse.ts";
import type { ParsedFile } from "../shared/host/parse.ts";
import { walk } from "../shared/host/walk.ts";
import { canonical, helpersType, typeNameOf } from "./helpers-type.ts";
import { addLineAfter, removeStatement } from "./lines.ts";
import { styleOf } from "./style.ts";
import { TypeImports } from "./type-imports.ts";

interface DeclareLine extends Range {
  name: string;
  isExported: boolean;
  type: TSType | undefined;
  /** The `X` of a type `X<...>`. */
  typeName: string | undefined;
}

function declareLinesOf(program: Program): DeclareLine[] {
  return program.body.flatMap((statement) => {
    const isExported = statement.type === "ExportNamedDeclaration";
    const node = isExported ? statement.declaration : statement;
    if (node?.type !== "VariableDeclaration" || !node.declare || node.declarations.length !== 1) return [];
    const { id } = node.declarations[0];
    if (id.type !== "Identifier") return [];
    const type = (id.typeAnnotation as { typeAnnotation: TSType } | null | undefined)?.typeAnnotation;
    const typeName =
      type?.type === "TSTypeReference" && type.typeName.type === "Identifier"
        ? type.typeName.name
        : undefined;
    return { ...rangeOf(statement), name: id.name, isExported, type, typeName };
  });
}

function isSameType(line: DeclareLine, code: string): boolean {
  const [wanted] = declareLinesOf(parseSyntax(code, "ts").program);
  return !!line.type && canonical(line.type) === canonical(wanted.type!);
}

/** A line about another file's enum is the user's own. */
function isAboutImport(line: DeclareLine, program: Program): boolean {
  const queried = new Set<string>();
  walk(line.type!, (node) => {
    if (node.type === "Identifier" && node.name !== line.typeName) queried.add(node.name);
    return node.type !== "TSTypeLiteral";
  });
  return program.body.some(
    (node) =>
      node.type === "ImportDeclaration" && node.specifiers.some(({ local }) => queried.has(local.name)),
  );
}

/** The file's text, with one right `declare` line for each annotated enum and no other. */
export async function updateDeclareLines(file: ParsedFile): Promise<string> {
  const { program, source, plan } = file;
  const lines = new Map(declareLinesOf(program).map((line) => [line.name, line]));
  if (plan.models.length === 0 && lines.size === 0) return source.text;
  const edited = new MagicString(source.text);
  const imports = new TypeImports(file);
  const style = await styleOf(file);

  for (const [i, model] of plan.models.entries()) {
    const line = lines.get(model.helpersName);
    lines.delete(model.helpersName);
    const localName = imports.use(typeNameOf(model));
    const prefix = (line ?? model).isExported ? "export " : "";
    const code = `${prefix}declare const ${model.helpersName}: ${helpersType(model, localName, style)}`;
    if (line && isSameType(line, code)) continue;
    imports.release(line?.typeName);
    const statement = await style.statement(code);
    if (line) edited.update(line.start, line.end, statement);
    else addLineAfter(edited, source.statements[plan.insertions[i].index - 1].end, statement, style.newline);
  }
  // Such a line promises helpers that nothing generates. After a warning the annotation may only be misspelled.
  for (const line of plan.diagnostics.length === 0 ? lines.values() : []) {
    if (!line.typeName || !imports.has(line.typeName) || isAboutImport(line, program)) continue;
    imports.release(line.typeName);
    removeStatement(edited, line);
  }
  await imports.write(edited, style);
  return edited.toString();
}
