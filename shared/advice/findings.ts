// The entry point: from a parsed file to the code in it that enumsmith could replace.

import { DeclarationKind } from "../core/syntax/declaration.ts";
import { isEdited } from "../host/editing/edits.ts";
import type { Code } from "./code/code.ts";
import { chainOf, declarationIn, parentOf, propertyOf, unwrapped } from "./code/nodes.ts";
import type { Node } from "./code/nodes.ts";
import { isDeferred, mayRunBefore } from "./code/timing.ts";
import type { Access, Subject, Subjects, Wanted } from "./imports/subject.ts";
import { adviseOnCast } from "./rewrites/casts.ts";
import type { CastAdvice } from "./rewrites/casts.ts";
import { adviseOnIn, adviseOnIndex } from "./rewrites/lookups.ts";
import { adviseOnGuard, adviseOnList } from "./rewrites/members.ts";
import { adviseOnEntries } from "./rewrites/option-lists.ts";
import type { ListAdvice } from "./rewrites/option-lists.ts";
import { adviseOnLiterals, adviseOnMap } from "./rewrites/repeats.ts";
import type { MapAdvice } from "./rewrites/repeats.ts";
import { hasNames } from "./rewrites/rewrite.ts";
import type { Advice, Site } from "./rewrites/rewrite.ts";
import { isOfLiterals, usesOf } from "./uses/uses.ts";
import type { Use } from "./uses/uses.ts";

export interface Finding
  extends
    Advice,
    Partial<
      Pick<CastAdvice, "state"> & Pick<ListAdvice, "coverage"> & Pick<MapAdvice, "labels" | "exported">
    > {
  use: Use;
  subject: Subject;
  /** How the file gets at the helpers. Absent if the rewrites do without them. */
  access?: Access;
  /** What the rewrites need imported. */
  wanted: Wanted[];
}

export interface Search {
  kinds: Use["kind"][];
  /** A cast of a number counts too, and a rewritten cast takes nothing but the members' values. */
  isStrict: boolean;
}

/** Vue moves the arguments of these out of `<script setup>`, where its constants are. */
const HOISTED_MACRO = /^(define(Props|Emits|Options|Model)|withDefaults)$/;
const TYPE_DIRECTIVE = /^[\s*/]*@ts-(expect-error|ignore)/m;

function adviseOn(site: Site, use: Use, search: Search, choicesName: () => string): Advice | undefined {
  const { model } = site.subject.declared;
  const isObject = !model.isErased && hasNames(model);
  switch (use.kind) {
    case "cast":
      return adviseOnCast(site, use, search.isStrict);
    case "entries":
      return adviseOnEntries(site, use, choicesName());
    case "literals":
      return adviseOnLiterals(site, use);
    case "map":
      return adviseOnMap(site, use);
    case "guard":
      return model.isErased ? undefined : adviseOnGuard(site, use);
    case "list":
      return isObject ? adviseOnList(site, use) : undefined;
    case "in":
      return isObject ? adviseOnIn(site, use) : undefined;
    case "index":
      return isObject ? adviseOnIndex(site, use) : undefined;
  }
}

/** Whether the helpers are missing when the use runs: for certain, or perhaps. */
function timingOf(
  { code, project }: Subjects,
  { declared, imported }: Subject,
  { node, kind, meaning }: Use,
): "early" | "doubtful" | "fine" {
  // A type can be used before its statement has run, and its helpers cannot.
  const isType = declared.model.isErased || kind === "cast" || meaning === "type";
  if (imported) {
    const isInCycle =
      isType && !isDeferred(node) && project.mayLoad(imported.origin.route[0].file, code.path);
    return declared.hasGap || isInCycle ? "doubtful" : "fine";
  }
  const isHoisted = (one: Node): boolean =>
    one.type === "CallExpression" && HOISTED_MACRO.test(code.textOf(one.callee));
  if (declared.isInSetup && chainOf(node).some(isHoisted)) return "early";
  if (!isDeferred(node)) return node.start! < declared.definedAt ? "early" : "fine";
  return (declared.hasGap || isType) && mayRunBefore(code, node, declared.definedAt) ? "doubtful" : "fine";
}

/** Whether a directive speaks for one of the use's lines. An edit could take its error away, or move it. */
function isUnderDirective(code: Code, node: Node): boolean {
  return code.comments.some(({ value, start, end }) => {
    if (start! > node.end! || !TYPE_DIRECTIVE.test(value)) return false;
    // It speaks for the next line that has code.
    const between = code.text
      .slice(end!, node.start!)
      .split(/\r\n?|\n/)
      .slice(1, -1);
    return between.every((line) => /^\s*(\/\/|$)/.test(line));
  });
}

function findingFor(subjects: Subjects, subject: Subject, use: Use, search: Search): Finding | undefined {
  const { code } = subjects;
  const { declared } = subject;
  const access = subjects.access(subject, use.node);
  let library: Access | undefined;
  const choicesName = (): string => (library = subjects.library("choices", "enumChoices", use.node)).code;
  const advice = adviseOn(
    { code, subject, helpers: access?.code ?? declared.model.helpersName },
    use,
    search,
    choicesName,
  );
  if (!advice) return undefined;

  const timing = timingOf(subjects, subject, use);
  const { only } = declared.model.options;
  const isAtHand = (helper: string | undefined): boolean =>
    !helper ||
    (!!access &&
      timing !== "early" &&
      (only.length === 0 || only.includes(helper)) &&
      !subjects.isChanged(subject));
  // The advice's clauses are about the first, and only the first is known not to throw.
  const rewrites = isAtHand(advice.rewrites[0]?.helper)
    ? advice.rewrites.filter(({ helper }) => isAtHand(helper))
    : [];
  const [first] = rewrites;
  const usesHelpers = first ? !!first.helper : use.kind === "cast" && isAtHand("is");
  const losesComment = !!first && code.comments.some(({ start }) => isEdited(start!, first.edits));
  const lateness = timing === "doubtful" ? `${access?.code} is defined before this code can run` : undefined;
  return {
    ...advice,
    use,
    subject,
    rewrites,
    access: usesHelpers ? { ...access!, obstacle: access!.obstacle ?? lateness } : undefined,
    wanted: [usesHelpers ? access!.wanted : undefined, library?.wanted].flatMap((one) => one ?? []),
    difference:
      advice.difference ??
      (usesHelpers ? access!.risk : undefined) ??
      (losesComment ? "a comment would be lost" : undefined),
    typeRisk:
      advice.typeRisk ??
      (isUnderDirective(code, use.node) ? "the directive above it may no longer apply" : undefined),
  };
}

/** The uses that start from a top-level name, each with the members of namespaces that lead to its subject. */
function usesFrom(code: Code, variable: string): [Use, string[]][] {
  return code.referencesTo(variable).flatMap((reference) => {
    const found: [Use, string[]][] = [];
    const members: string[] = [];
    for (let node = reference; ; node = parentOf(node)) {
      for (const use of usesOf(code, node)) found.push([use, [...members]]);
      const name = propertyOf(node);
      if (name === undefined) return found;
      members.push(name);
    }
  });
}

/** A top-level array of literals may repeat a union of its own file without naming it. */
function untypedLists({ code, own }: Subjects): [Use, Subject][] {
  const arrays = code.statements
    .map(declarationIn)
    .flatMap((node) =>
      node.type === "VariableDeclaration" && node.kind === "const"
        ? node.declarations.flatMap(({ init }) => (init ? unwrapped(init) : []))
        : [],
    );
  return arrays.flatMap((node) => {
    if (node.type !== "ArrayExpression" || node.elements.length < 2 || !isOfLiterals(node)) return [];
    return own.names.flatMap((variable): [Use, Subject][] => {
      const declared = own.find(variable, "type");
      const isUnion = declared?.model.kind === DeclarationKind.Union;
      return isUnion
        ? [
            [
              { kind: "literals", meaning: "type", node },
              { declared, variable, members: [] },
            ],
          ]
        : [];
    });
  });
}

/** In the file's order. A finding may have no rewrite. */
export function findingsIn(subjects: Subjects, search: Search): Finding[] {
  const { code, own, imports } = subjects;
  const candidates = [...new Set([...imports.keys(), ...own.names])].flatMap((variable) =>
    usesFrom(code, variable).flatMap(([use, members]): [Use, Subject][] => {
      const subject = search.kinds.includes(use.kind) && subjects.find(variable, members, use.meaning);
      return subject ? [[use, subject]] : [];
    }),
  );
  if (search.kinds.includes("literals")) candidates.push(...untypedLists(subjects));

  // Each entry of a list leads to the list.
  const tried = new Set<string>();
  const findings = new Map<string, Finding>();
  for (const [use, subject] of candidates) {
    const place = `${use.kind} ${use.node.start} ${use.node.end} ${"key" in use ? use.key : ""}`;
    const attempt = `${place} ${use.meaning} ${subject.variable} ${subject.members.join(".")}`;
    if (findings.has(place) || tried.has(attempt)) continue;
    tried.add(attempt);
    const finding = findingFor(subjects, subject, use, search);
    if (finding) findings.set(place, finding);
  }
  return [...findings.values()].sort((a, b) => a.use.node.start! - b.use.node.start!);
}
