import type { Node } from "@babel/types";

/**
 * Visits every node, in no set order, and the inside of those for which `visit` returns true. It uses a list instead
 * of recursion, since a long chain of operators is a deep tree.
 */
export function walk(root: Node, visit: (node: Node) => boolean): void {
  const pending: object[] = [root];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if ("type" in next && !visit(next as Node)) continue;
    for (const child of Object.values(next)) {
      if (Array.isArray(child) || typeof child?.type === "string") pending.push(child);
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
