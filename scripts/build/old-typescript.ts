// TypeScript 4.9 has no `const` type parameters, and before 5.3 it ignores one in an intersection.

import MagicString from "magic-string";
import ts from "typescript";

/**
 * TypeScript keeps a literal where the type that it expects has a literal of that kind, and makes a tuple where that
 * type has the key `0`. No value has the symbol, so a parameter that may also be a `ConstObject` accepts no more.
 */
const HINTS = `declare const noValueHasThis: unique symbol;
type ConstValue = "" | 0 | true | ConstObject;
interface ConstObject extends Record<keyof Object, ConstValue> { readonly 0: ConstValue; readonly [key: string]: ConstValue; readonly [noValueHasThis]: never }
`;

const isConst = ({ modifiers }: ts.TypeParameterDeclaration): boolean =>
  modifiers?.[0].kind === ts.SyntaxKind.ConstKeyword;

const mentions = (node: ts.Node, names: string[]): boolean =>
  ts.isIdentifier(node)
    ? names.includes(node.text)
    : !!ts.forEachChild(node, (child) => mentions(child, names));

function replaceConst({ typeParameters, parameters }: ts.SignatureDeclaration, edited: MagicString): void {
  const constants = typeParameters?.filter(isConst) ?? [];
  for (const node of constants) {
    edited.remove(node.getStart(), node.name.getStart());
    // A constraint that has primitives keeps their literals. This one is `unknown`, spelt out.
    if (!node.constraint)
      edited.appendLeft(node.name.end, " extends string | number | {} | null | undefined");
  }
  const objects = constants.filter(({ constraint }) => constraint).map(({ name }) => name.text);
  for (const { type, dotDotDotToken } of parameters) {
    if (type && !dotDotDotToken && mentions(type, objects)) {
      edited.appendRight(type.getStart(), "(").appendLeft(type.end, ") | ConstObject");
    }
  }
}

/** A declaration file that infers what its `const` type parameters would, without them. */
export function forOldTypeScript(text: string): string {
  const edited = new MagicString(text);
  const visit = (node: ts.Node): void => {
    if (ts.isFunctionLike(node)) replaceConst(node, edited);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile("file.d.ts", text, ts.ScriptTarget.Latest, true));
  // Without `export {}`, a declaration file exports all that it declares.
  return edited.hasChanged() ? `${edited}${HINTS}export {};\n` : text;
}
