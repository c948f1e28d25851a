// Chooses where a new import of a package goes, so that lint rules for the order of imports accept it.

import type { ImportStatement } from "./import-statements.ts";

/** Relative paths and aliases such as `@/` and `#` do not match. */
const PACKAGE_NAME = /^(?!src\/)(?:@[\w.-]+\/)?\w/;

export type Place = { side: "before" | "after"; neighbour: ImportStatement };

function isForSideEffects({ node }: ImportStatement): boolean {
  return node.type === "ImportDeclaration"
    ? node.specifiers.length === 0
    : node.type === "ExpressionStatement";
}

/** The first group of consecutive imports that pass a test. */
function firstGroup(imports: ImportStatement[], test: (one: ImportStatement) => boolean): ImportStatement[] {
  const group: ImportStatement[] = [];
  for (const statement of imports) {
    if (test(statement)) group.push(statement);
    else if (group.length > 0) break;
  }
  return group;
}

function isMostlySorted(imports: ImportStatement[]): boolean {
  const outOfOrder = imports.filter(({ source }, i) => i > 0 && source < imports[i - 1].source);
  return outOfOrder.length * 4 <= imports.length;
}

/**
 * The new import goes after the other packages and before the project's own files. If the packages are sorted, it keeps
 * them sorted. Returns `undefined` if the script does not start with imports. `isAlias` recognises a path alias that
 * looks like a package, such as `@shared/types`.
 */
export function placeImport(
  imports: ImportStatement[],
  source: string,
  isAlias: (source: string) => boolean,
): Place | undefined {
  const leading = imports.filter(({ isLeading }) => isLeading);
  const isPackage = (one: ImportStatement): boolean => PACKAGE_NAME.test(one.source) && !isAlias(one.source);
  const packages = firstGroup(leading, (one) => isPackage(one) && !isForSideEffects(one)).filter(
    (one) => !one.source.startsWith("node:"),
  );
  // Many lint configs put React first, and sort the other packages.
  const isReactPinned = packages[0]?.source === "react" && packages[1]?.source < "react";
  const firstSorted = isReactPinned ? 1 : 0;
  const isSorted = isMostlySorted(packages.slice(firstSorted));
  const next = isSorted ? packages.findIndex((one, i) => i >= firstSorted && one.source > source) : -1;
  if (next === 0) return { side: "before", neighbour: packages[0] };
  const previous = next > 0 ? packages[next - 1] : (packages.at(-1) ?? firstGroup(leading, isPackage).at(-1));
  if (previous) return { side: "after", neighbour: previous };
  return leading.length > 0 ? { side: "before", neighbour: leading[0] } : undefined;
}
