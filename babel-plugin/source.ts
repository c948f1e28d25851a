import type { types } from "@babel/core";
import { Range, Source } from "../shared/core/text/source.ts";
import { isOwnDeclarator } from "./nodes.ts";

function rangeOf(node: types.Node): Range {
  return new Range(node.start ?? -1, node.end ?? -1);
}

export function sourceOf(
  t: typeof types,
  program: types.Program,
  text: string,
  fileName: string | null | undefined,
  options: object,
): Source {
  const source = new Source();
  source.fileName = fileName ?? "unknown file";
  source.text = text;
  source.options = JSON.stringify(options);
  source.isScript = program.sourceType !== "module";
  source.statements = program.body.map(rangeOf);
  t.traverseFast(program, (node) => {
    if (node.type === "RegExpLiteral" || node.type === "JSXText" || node.type === "StringLiteral") {
      source.literals.push(rangeOf(node));
    } else if (node.type === "EnumDeclaration") {
      source.hasFlowEnums = true;
    } else if (isOwnDeclarator(node)) {
      source.addedNames.add(node.id.name);
    }
  });
  return source;
}
