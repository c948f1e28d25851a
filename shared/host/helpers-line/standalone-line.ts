import { configOf } from "../../core/emit/config.ts";
import { valueNode } from "../../core/emit/expressions.ts";
import { branch, leaf, NodeKind } from "../../core/emit/tree.ts";
import type { Node } from "../../core/emit/tree.ts";
import type { EnumModel, Member } from "../../core/model/model.ts";
import { DeclarationKind } from "../../core/syntax/declaration.ts";
import { isPlainKey } from "../../core/text/chars.ts";
import { lastComma, layOut, printFlat, WIDTH } from "../editing/layout.ts";
import { quote } from "../editing/style.ts";
import type { Style } from "../editing/style.ts";

function memberValue(model: EnumModel, { name, value }: Member, style: Style): Node {
  if (model.kind === DeclarationKind.Union) return valueNode(value);
  const access = model.name + (isPlainKey(name) ? `.${name}` : `[${quote(name, style)}]`);
  const isLost = name === "__proto__" && value.isKnown;
  return leaf(
    NodeKind.Binding,
    isLost ? `${printFlat(valueNode(value), style)} as typeof ${access}` : access,
  );
}

/**
 * What `helpersFor` reads, and the text that follows it. A `const enum` and a union have no object, and a compiled enum
 * loses a member named `__proto__`. So for those the line spells an object out, under a `satisfies` that fails when a
 * member is added or removed.
 */
function sourceOf(model: EnumModel, style: Style): [source: Node, check: string] {
  const { name, kind, declared } = model;
  const losesMember = kind === DeclarationKind.Enum && declared.some((member) => member.name === "__proto__");
  if (!model.isErased && !losesMember) return [leaf(NodeKind.Binding, name), ""];
  const object = branch(NodeKind.Object, []);
  for (const member of declared) object.set(member.name, memberValue(model, member, style));
  const each = name === "V" ? "K" : "V";
  const type = kind === DeclarationKind.Union ? `{ [${each} in ${name}]: ${each} }` : `typeof ${name}`;
  return [object, ` satisfies ${type}`];
}

/** The line that needs no plugin, without its semicolon. `head` is all that comes before its `=`. */
export function standaloneLine(model: EnumModel, head: string, callee: string, style: Style): string {
  const [source, check] = sourceOf(model, style);
  const config = configOf(model);
  const open = `${head} = /* @__PURE__ */ ${callee}(`;
  const start = `${open}${printFlat(source, style)}${check}, `;
  if (style.margin.length + start.length < WIDTH) {
    return `${start}${layOut(config, style, "", start.length + ");".length)})`;
  }
  const { indent } = style;
  const first = layOut(source, style, indent, `${check},`.length) + check;
  return `${open}\n${indent}${first},\n${indent}${layOut(config, style, indent, ",".length)}${lastComma(style)}\n)`;
}
