import { configOf } from "../../core/emit/config.ts";
import { valueNode } from "../../core/emit/shapes.ts";
import { branch, leaf, NodeKind, stringNode } from "../../core/emit/tree.ts";
import type { Node } from "../../core/emit/tree.ts";
import type { EnumModel } from "../../core/model/model.ts";
import { DeclarationKind } from "../../core/syntax/declaration.ts";
import { isPlainKey } from "../../core/text/chars.ts";
import { layOut, printFlat, WIDTH } from "./layout.ts";
import { quote } from "./style.ts";
import type { Style } from "./style.ts";

/**
 * What `helpersFor` reads, and the text that follows it. A `const enum` and a union have no object, so the line spells
 * one out, under a `satisfies` that fails when a member is added or removed.
 */
function sourceOf(
  { name, kind, isErased, declared }: EnumModel,
  style: Style,
): [source: Node, check: string] {
  if (!isErased) return [leaf(NodeKind.Binding, name), ""];
  const isUnion = kind === DeclarationKind.Union;
  const object = branch(NodeKind.Object, []);
  for (const member of declared) {
    const access = isPlainKey(member.name) ? `.${member.name}` : `[${quote(member.name, style)}]`;
    object.set(member.name, isUnion ? valueNode(member.value) : leaf(NodeKind.Binding, name + access));
  }
  const each = name === "V" ? "K" : "V";
  return [object, ` satisfies ${isUnion ? `{ [${each} in ${name}]: ${each} }` : `typeof ${name}`}`];
}

function configFor(model: EnumModel): Node {
  const config = configOf(model);
  const names = model.declared.map(({ name }) => name);
  // JavaScript puts an object's integer keys first, in ascending order.
  const keys = Object.keys(Object.fromEntries(names.map((name) => [name, 0])));
  if (model.kind === DeclarationKind.Union && keys.some((key, i) => key !== names[i])) {
    config.set("names", branch(NodeKind.Array, names.map(stringNode)));
  }
  return config;
}

/** The line that needs no plugin, without its semicolon. `head` is all that comes before its `=`. */
export function standaloneLine(model: EnumModel, head: string, callee: string, style: Style): string {
  const [source, check] = sourceOf(model, style);
  const config = configFor(model);
  const open = `${head} = /* @__PURE__ */ ${callee}(`;
  const start = `${open}${printFlat(source, style)}${check}, `;
  if (!model.isErased || style.margin.length + start.length < WIDTH) {
    return `${start}${layOut(config, style, "", start.length + ");".length)})`;
  }
  const { indent } = style;
  const first = layOut(source, style, indent, `${check},`.length) + check;
  return `${open}\n${indent}${first},\n${indent}${layOut(config, style, indent, ",".length)},\n)`;
}
