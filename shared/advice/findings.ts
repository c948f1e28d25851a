// The entry point: finds the code in a parsed file that enumsmith could replace.

import { isEdited } from "../host/editing/edits.ts";
import { chainOf, parentOf, propertyOf } from "./code/nodes.ts";
import type { Node } from "./code/nodes.ts";
import type { ParsedModule } from "./code/parsed-module.ts";
import { isDeferred, mayRunBefore } from "./code/timing.ts";
import type { Access, ResolvedEnum, FileContext, NeededImport } from "./imports/file-context.ts";
import { reasonsFor } from "./reasons.ts";
import { adviseOnCast } from "./rewrites/casts.ts";
import type { CastAdvice } from "./rewrites/casts.ts";
import { adviseOnIn, adviseOnIndex } from "./rewrites/lookups.ts";
import { adviseOnGuard, adviseOnList } from "./rewrites/members.ts";
import type { GuardAdvice } from "./rewrites/members.ts";
import { adviseOnEntries } from "./rewrites/option-lists.ts";
import type { EntriesAdvice } from "./rewrites/option-lists.ts";
import { hasNames } from "./rewrites/rewrite.ts";
import type { Advice, Site } from "./rewrites/rewrite.ts";
import type { EntryList } from "./uses/entry-lists.ts";
import { usesOf } from "./uses/uses.ts";
import type { AnyUse, Use, UseOf } from "./uses/uses.ts";

/** A use of a declaration, with the advice on it. It may have no rewrite. */
export type FindingOf<Kind extends AnyUse, Details extends Advice = Advice> = Kind &
  Details & {
    resolved: ResolvedEnum;
    /** How the file refers to the helpers. Absent if the rewrites do not need them. */
    access?: Access;
    /** The imports that the rewrites need. */
    needs: NeededImport[];
  };

export type ListFinding = FindingOf<UseOf<"entries">, EntriesAdvice>;

export type Finding =
  | FindingOf<UseOf<"cast">, CastAdvice>
  | ListFinding
  | FindingOf<UseOf<"guard">, GuardAdvice>
  | FindingOf<UseOf<"list">>
  | FindingOf<UseOf<"in" | "index">>;

export interface Search {
  kinds: Use["kind"][];
  /** A cast of a number counts too, and a rewritten cast accepts only the members' values. */
  isStrict: boolean;
}

/** Vue moves the arguments of these out of `<script setup>`, where its constants are. */
const HOISTED_MACRO = /^(define(Props|Emits|Options|Model)|withDefaults)$/;
const TYPE_DIRECTIVE = /^[\s*/]*@ts-(expect-error|ignore)/m;

/** Whether the helpers are defined when the use runs. */
function areHelpersDefined(
  { code, project }: FileContext,
  { declared, imported }: ResolvedEnum,
  { node, kind, meaning }: AnyUse,
): "yes" | "no" | "maybe" {
  // A type can be used before its statement has run, and its helpers cannot.
  const isType = declared.model.isErased || kind === "cast" || meaning === "type";
  if (imported) {
    const isInCycle =
      isType && !isDeferred(node) && project.mayLoad(imported.origin.route[0].file, code.path);
    return declared.codeRunsBeforeHelpers || isInCycle ? "maybe" : "yes";
  }
  const isHoisted = (one: Node): boolean =>
    one.type === "CallExpression" && HOISTED_MACRO.test(code.textOf(one.callee));
  if (declared.isInSetup && chainOf(node).some(isHoisted)) return "no";
  if (!isDeferred(node)) return node.start! < declared.definedAt ? "no" : "yes";
  return (declared.codeRunsBeforeHelpers || isType) && mayRunBefore(code, node, declared.definedAt)
    ? "maybe"
    : "yes";
}

/** Whether a `@ts-` directive applies to one of the node's lines. An edit could remove its error, or move it. */
function isUnderDirective(code: ParsedModule, node: Node): boolean {
  return code.comments.some(({ value, start, end }) => {
    if (start! > node.end! || !TYPE_DIRECTIVE.test(value)) return false;
    // It applies to the next line that has code.
    const between = code.text
      .slice(end!, node.start!)
      .split(/\r\n?|\n/)
      .slice(1, -1);
    return between.every((line) => /^\s*(\/\/|$)/.test(line));
  });
}

/** Asks `advise` about a use, and then makes the checks that all rewrites need. */
export function findingOf<Kind extends AnyUse, Details extends Advice>(
  context: FileContext,
  resolved: ResolvedEnum,
  use: Kind,
  advise: (site: Site, use: Kind) => Details | undefined,
): FindingOf<Kind, Details> | undefined {
  const { code } = context;
  const { helpersName, options } = resolved.declared.model;
  const access = context.access(resolved, use.node);
  const helpers = access?.code ?? helpersName;
  const advice = advise({ code, resolved, helpers }, use);
  if (!advice) return undefined;

  const areDefined = areHelpersDefined(context, resolved, use);
  const isHelperAvailable = (helper: string | undefined): boolean =>
    !helper ||
    (!!access &&
      areDefined !== "no" &&
      (options.only.length === 0 || options.only.includes(helper)) &&
      !context.isChanged(resolved));
  // The reasons are about the first rewrite, and only the first is known not to throw.
  const rewrites = isHelperAvailable(advice.rewrites[0]?.helper)
    ? advice.rewrites.filter(({ helper }) => isHelperAvailable(helper))
    : [];
  const [first] = rewrites;
  const usesHelpers = first ? !!first.helper : use.kind === "cast" && isHelperAvailable("is");
  const losesComment = !!first && code.comments.some(({ start }) => isEdited(start!, first.edits));
  const mayRunEarly = usesHelpers && areDefined === "maybe";
  const reasons = [
    ...advice.reasons,
    ...(usesHelpers ? access!.reasons : []),
    ...reasonsFor("blocker", [mayRunEarly, `${helpers} is defined before this code can run`]),
    ...reasonsFor("behavior", [losesComment, "a comment would be lost"]),
    ...reasonsFor("type", [isUnderDirective(code, use.node), "the directive above it may no longer apply"]),
  ];
  const needs = [usesHelpers ? access!.needs : undefined, first?.needs].flatMap((list) => list ?? []);
  return { ...use, ...advice, resolved, rewrites, reasons, needs, access: usesHelpers ? access : undefined };
}

function findingFor(
  context: FileContext,
  resolved: ResolvedEnum,
  use: Use,
  isStrict: boolean,
): Finding | undefined {
  const { model } = resolved.declared;
  if (use.kind === "cast")
    return findingOf(context, resolved, use, (site) => adviseOnCast(site, use, isStrict));
  if (use.kind === "entries") {
    const choices = context.library("choices", "enumChoices", use.node);
    return findingOf(context, resolved, use, (site) => adviseOnEntries(site, use, choices));
  }
  // The other uses read the declaration at run time.
  if (model.isErased) return undefined;
  if (use.kind === "guard") return findingOf(context, resolved, use, adviseOnGuard);
  if (!hasNames(model)) return undefined;
  if (use.kind === "list") return findingOf(context, resolved, use, adviseOnList);
  if (use.kind === "in") return findingOf(context, resolved, use, adviseOnIn);
  return findingOf(context, resolved, use, adviseOnIndex);
}

/** Shows `recognize` each reference to a top-level name, and returns the uses whose name leads to a declaration. */
export function usesIn<Kind extends AnyUse>(
  context: FileContext,
  recognize: (name: Node) => Kind[],
): { use: Kind; resolved: ResolvedEnum }[] {
  const { code, own, imports } = context;
  // Each entry of a list leads to the same use.
  const found = new Map<string, { use: Kind; resolved: ResolvedEnum }>();
  for (const variable of new Set([...imports.keys(), ...own.names])) {
    for (const reference of code.referencesTo(variable)) {
      // In `api.Status.Open`, any of the three parts may be the declaration.
      for (let node = reference, members: string[] = []; ; node = parentOf(node)) {
        for (const use of recognize(node)) {
          const resolved = context.find(variable, members, use.meaning);
          const id = [use.kind, use.node.start, use.node.end, use.key, variable, ...members].join(" ");
          if (resolved && !found.has(id)) found.set(id, { use, resolved });
        }
        const member = propertyOf(node);
        if (member === undefined) break;
        members = [...members, member];
      }
    }
  }
  return [...found.values()];
}

/** One array can be found by several keys and names. The key `value` wins, and then the most entries. */
function isBetterList(list: EntryList, other: EntryList): boolean {
  const [isValue, isOtherValue] = [list.key === "value", other.key === "value"];
  return isValue === isOtherValue ? list.entries.length > other.entries.length : isValue;
}

/** In the file's order. */
export function findingsIn(context: FileContext, { kinds, isStrict }: Search): Finding[] {
  const uses = usesIn(context, (name) =>
    usesOf(context.code, name).filter(({ kind }) => kinds.includes(kind)),
  );
  const findings = new Map<Node, Finding>();
  for (const { use, resolved } of uses) {
    const finding = findingFor(context, resolved, use, isStrict);
    const other = findings.get(use.node);
    const isWorse = finding?.kind === "entries" && other?.kind === "entries" && !isBetterList(finding, other);
    if (finding && !isWorse) findings.set(use.node, finding);
  }
  return [...findings.values()].sort((a, b) => a.node.start! - b.node.start!);
}
