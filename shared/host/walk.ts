import type { Node } from "@babel/types";

/**
 * Visits every node, and the children of those for which `visit` returns true. A parent comes before its children, and
 * the order is otherwise unspecified. It does not recurse, since a long chain of operators is a deep tree.
 */
export function walk(root: Node, visit: (node: Node, parent: Node | undefined) => boolean): void {
  const pending = [root];
  const parents: (Node | undefined)[] = [undefined];
  const add = (child: Node | null | undefined, parent: Node): void => {
    if (typeof child?.type !== "string") return;
    pending.push(child);
    parents.push(parent);
  };
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (!visit(node, parents.pop())) continue;
    for (const value of Object.values(node)) {
      if (Array.isArray(value)) for (const child of value) add(child, node);
      else if (typeof value === "object") add(value, node);
    }
  }
}

/** Every identifier in the nodes, whatever its role. */
export function namesIn(nodes: Node[]): Set<string> {
  const names = new Set<string>();
  for (const root of nodes) {
    walk(root, (node) => {
      if (node.type === "Identifier") names.add(node.name);
      return true;
    });
  }
  return names;
}
