import { canonical } from "../editing/same-code.ts";
import type { Line } from "./find-lines.ts";

function partsOf({ type, value }: Line): string {
  const call = value?.type === "CallExpression" ? value : undefined;
  const [source, ...rest] = call?.arguments ?? [];
  // The order of the source's properties is that of the members.
  return [
    canonical(type),
    canonical(call?.callee ?? value),
    canonical(source, true),
    ...rest.map((node) => canonical(node)),
  ].join();
}

export function isSameLine(a: Line, b: Line): boolean {
  return partsOf(a) === partsOf(b);
}
