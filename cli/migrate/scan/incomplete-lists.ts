// Lists that have most of a declaration's members, but not all.

import { isWrapper, parentOf } from "../../../shared/advice/code/nodes.ts";
import type { Node } from "../../../shared/advice/code/nodes.ts";
import type { ParsedModule } from "../../../shared/advice/code/parsed-module.ts";
import type { ListFinding } from "../../../shared/advice/findings.ts";
import { coverageOf, repeatsMember } from "../../../shared/advice/rewrites/coverage.ts";
import type { Coverage } from "../../../shared/advice/rewrites/coverage.ts";
import { groupBy } from "../../group-by.ts";

const PART_OF_LITERAL = /^(Array|Object|Conditional|Logical)Expression$|^(ObjectProperty|SpreadElement)$/;

/** The outermost array or object literal that a node is part of. */
function literalAround(node: Node): Node {
  const parent = parentOf(node);
  return PART_OF_LITERAL.test(parent.type) || isWrapper(parent) ? literalAround(parent) : node;
}

export function incompleteLists(
  code: ParsedModule,
  lists: ListFinding[],
): { node: Node; declaration: string; coverage: Coverage }[] {
  const siblings = groupBy(lists, ({ node, key, resolved }) =>
    [literalAround(node).start, key, resolved.declared.model.name].join(),
  );
  // Siblings that share no member are the groups of one list.
  const wholeLists = [...siblings.values()].flatMap((groups) =>
    repeatsMember(groups.flatMap(({ entries }) => entries)) ? groups.map((list) => [list]) : [groups],
  );
  return wholeLists.flatMap((groups) => {
    const [{ node, resolved }] = groups;
    const coverage = coverageOf(code, resolved, groups);
    const isReported = coverage && coverage.missing.length > 0 && coverage.listed * 2 > coverage.total;
    return isReported ? { node, declaration: resolved.declared.model.name, coverage } : [];
  });
}
