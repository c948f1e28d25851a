// When a piece of a file can run.

import { isFunction } from "../../host/nodes.ts";
import { runsCode } from "./effects.ts";
import { chainOf, contains } from "./nodes.ts";
import type { Node } from "./nodes.ts";
import type { ParsedModule } from "./parsed-module.ts";

/** Whether it runs when something is called, and not where it stands. */
export function isDeferred(node: Node): boolean {
  return chainOf(node).some(
    (one) => isFunction(one) || (/^Class\w*Property$/.test(one.type) && !("static" in one && one.static)),
  );
}

/** Whether the file may run the node before it has loaded up to the offset. */
export function mayRunBefore(code: ParsedModule, start: Node, offset: number): boolean {
  const pending = new Set([start]);
  for (const node of pending) {
    const statement = code.statements.find((one) => contains(one, node));
    if (!statement) continue;
    const holder = ("declaration" in statement && statement.declaration) || statement;
    // A function declaration can be called from anywhere, also from above.
    if (holder.type === "FunctionDeclaration") {
      for (const use of holder.id ? code.referencesTo(holder.id.name) : []) pending.add(use);
      continue;
    }
    const between = code.statements.filter(({ start }) => statement.start! <= start! && start! < offset);
    if (between.some((one) => runsCode(code, one))) return true;
  }
  return false;
}
