import type { types } from "@babel/core";
import { isPlainKey } from "../shared/core/text/chars.ts";
import type { Insertion } from "../shared/core/emit/insertions.ts";
import { NodeKind } from "../shared/core/emit/tree.ts";
import type { Node } from "../shared/core/emit/tree.ts";

type Types = typeof types;

function toProperty(t: Types, key: string, value: types.Expression): types.ObjectProperty {
  const isComputed = key === "__proto__";
  return t.objectProperty(
    isPlainKey(key) && !isComputed ? t.identifier(key) : t.stringLiteral(key),
    value,
    isComputed,
  );
}

function toExpression(t: Types, node: Node): types.Expression {
  const parts = node.children.map((child) => toExpression(t, child));
  switch (node.kind) {
    case NodeKind.Number:
      return t.numericLiteral(node.number);
    case NodeKind.String:
      return t.stringLiteral(node.text);
    case NodeKind.Keyword:
      return node.text === "null" ? t.nullLiteral() : t.booleanLiteral(node.text === "true");
    case NodeKind.Parameter:
    case NodeKind.Binding:
    case NodeKind.Global:
      return t.identifier(node.text);
    case NodeKind.Array:
      return t.arrayExpression(parts);
    case NodeKind.Object:
      return t.objectExpression(node.keys.map((key, i) => toProperty(t, key, parts[i])));
    case NodeKind.Unary:
      return t.unaryExpression(node.text as types.UnaryExpression["operator"], parts[0]);
    case NodeKind.Binary:
      return node.text === "&&" || node.text === "||"
        ? t.logicalExpression(node.text, parts[0], parts[1])
        : t.binaryExpression(node.text as types.BinaryExpression["operator"], parts[0], parts[1]);
    case NodeKind.Conditional:
      return t.conditionalExpression(parts[0], parts[1], parts[2]);
    case NodeKind.Parentheses:
      return parts[0];
    case NodeKind.Property:
      return t.memberExpression(parts[0], t.identifier(node.text));
    case NodeKind.Index:
      return t.memberExpression(parts[0], parts[1], true);
    case NodeKind.Call:
      return t.callExpression(parts[0], parts.slice(1));
    case NodeKind.PureCall:
      return t.addComment(t.callExpression(parts[0], parts.slice(1)), "leading", "#__PURE__");
    case NodeKind.Arrow:
      return t.arrowFunctionExpression(
        node.text.split(", ").map((name) => t.identifier(name)),
        parts[0],
      );
  }
}

/** Babel copies a node's `extra` when it clones a tree, so this mark also reaches a later pass. */
export function isOwnDeclarator(
  node: types.Node,
): node is types.VariableDeclarator & { id: types.Identifier } {
  return node.type === "VariableDeclarator" && node.extra?.enumsmith === true;
}

/** `place` is where the statements go in the source. */
export function toStatements(
  t: Types,
  { imports, constants }: Insertion,
  place: types.SourceLocation | null | undefined,
): types.Statement[] {
  const declarations = constants.map(({ name, value, isExported }) => {
    const declarator = t.variableDeclarator(t.identifier(name), toExpression(t, value));
    declarator.extra = { enumsmith: true };
    const declaration = t.variableDeclaration("const", [declarator]);
    const statement = isExported ? t.exportNamedDeclaration(declaration) : declaration;
    if (place) locateFunctions(t, statement, place);
    return statement;
  });
  return [
    ...imports.map(({ module, imported, local }) =>
      t.importDeclaration(
        [t.importSpecifier(t.identifier(local), t.identifier(imported))],
        t.stringLiteral(module),
      ),
    ),
    ...declarations,
  ];
}

/** Metro's function map needs a location on every function. With one, Istanbul would count it as the user's code. */
function locateFunctions(t: Types, root: types.Node, place: types.SourceLocation): void {
  let hasFunction = false;
  t.traverseFast(root, (node) => {
    if (node.type !== "ArrowFunctionExpression") return;
    node.loc = { ...place, start: place.end };
    hasFunction = true;
  });
  if (hasFunction) t.addComment(root, "leading", " istanbul ignore next ");
}
