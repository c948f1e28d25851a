import { isPlainKey } from "../core/text/chars.ts";
import type { Insertion } from "../core/emit/insertions.ts";
import { NodeKind } from "../core/emit/tree.ts";
import type { Node } from "../core/emit/tree.ts";

/** Escapes what JSON allows but a line of a script does not: line separators, and what ends an inline script. */
export function printString(text: string): string {
  return JSON.stringify(text).replace(
    /[\u2028\u2029]|<(?=\/script|!--)/gi,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function printKey(key: string): string {
  if (key === "__proto__") return `[${printString(key)}]`;
  return isPlainKey(key) ? key : printString(key);
}

export function printNode(node: Node, multiline = false): string {
  const parts = node.children.map((child) => printNode(child, multiline && node.kind === NodeKind.PureCall));
  switch (node.kind) {
    case NodeKind.Number:
      return String(node.number);
    case NodeKind.String:
      return printString(node.text);
    case NodeKind.Keyword:
    case NodeKind.Parameter:
    case NodeKind.Binding:
    case NodeKind.Global:
      return node.text;
    case NodeKind.Array:
      return `[${parts.join(", ")}]`;
    case NodeKind.Object: {
      const properties = node.keys.map((key, i) => `${printKey(key)}: ${parts[i]}`);
      return multiline ? `{\n  ${properties.join(",\n  ")},\n}` : `{ ${properties.join(", ")} }`;
    }
    case NodeKind.Unary:
      return `${node.text}${node.text.length > 1 ? " " : ""}${parts[0]}`;
    case NodeKind.Binary:
      return `${parts[0]} ${node.text} ${parts[1]}`;
    case NodeKind.Conditional:
      return `${parts[0]} ? ${parts[1]} : ${parts[2]}`;
    case NodeKind.Parentheses:
      return `(${parts[0]})`;
    case NodeKind.Property:
      return `${parts[0]}.${node.text}`;
    case NodeKind.Index:
      return `${parts[0]}[${parts[1]}]`;
    case NodeKind.Call:
    case NodeKind.PureCall:
      return `${node.kind === NodeKind.PureCall ? "/*#__PURE__*/ " : ""}${parts[0]}(${parts.slice(1).join(", ")})`;
    case NodeKind.Arrow:
      return `(${node.text}) => ${parts[0]}`;
  }
}

/** An insertion's statements as text. Each is one line, unless `multiline`. */
export function printInsertion({ imports, constants }: Insertion, multiline: boolean): string[] {
  return [
    ...imports.map(
      ({ module, imported, local }) => `import { ${imported} as ${local} } from ${printString(module)};`,
    ),
    ...constants.map(
      ({ name, value, isExported }) =>
        `${isExported ? "export " : ""}const ${name} = ${printNode(value, multiline)};`,
    ),
  ];
}
