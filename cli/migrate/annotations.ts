// The annotations that changes need. Each is tried on the real file, so that the core has the last word.

import { planFile } from "../../shared/advice/code/code.ts";
import type { Code } from "../../shared/advice/code/code.ts";
import {
  declarationIn,
  keyOf,
  literalOf,
  soleArgumentOf,
  unwrapped,
} from "../../shared/advice/code/nodes.ts";
import type { Node } from "../../shared/advice/code/nodes.ts";
import type { Declared } from "../../shared/advice/imports/declared.ts";
import type { Subjects } from "../../shared/advice/imports/subject.ts";
import { valueOf } from "../../shared/advice/rewrites/rewrite.ts";
import { LABEL_STYLES, LATEST_REVISION, restyle } from "../../shared/core/text/name-styles.ts";
import { applyEdits, edit, inOrder, insert } from "../../shared/host/editing/edits.ts";
import type { Edit } from "../../shared/host/editing/edits.ts";
import { indentationAt, lineStartOf, startsLine } from "../../shared/host/editing/lines.ts";
import { reviewLines } from "../../shared/host/helpers-line/review.ts";
import { countLines, linesSavedBy } from "./change.ts";
import type { Part } from "./change.ts";

export interface Request {
  declared: Declared;
  labels?: string[];
}

export interface Annotation {
  part: Part;
  /** With those of its helpers line. */
  linesAdded: number;
}

/** A comment that speaks for the next line, which has to stay the next. */
const NEXT_LINE_DIRECTIVE = /^\s*(?:@ts-|\S*(?:disable-next-line|ignore)\b)/;

/** Adds a tag to the doc comment before an offset, or else in a new one. */
function addTag(code: Code, at: number, tag: string): Edit {
  const { text } = code;
  const { newline } = code.scriptAt(at).style;
  const margin = newline + indentationAt(text, at);
  let start = at;
  for (const comment of code.comments.filter(({ end }) => end! <= at).reverse()) {
    if (
      !/^[ \t]*(?:\r\n?|\n)?[ \t]*$/.test(text.slice(comment.end!, start)) ||
      !startsLine(text, comment.start!)
    )
      break;
    if (comment.type === "CommentBlock" && comment.value.startsWith("*")) {
      const closer = comment.end! - "*/".length;
      if (startsLine(text, closer))
        return insert(lineStartOf(text, closer), `${indentationAt(text, closer)}* ${tag}${newline}`);
      return edit(
        comment.start!,
        comment.end!,
        ["/**", ` * ${comment.value.slice(1).trim()}`, ` * ${tag}`, " */"].join(margin),
      );
    }
    if (!NEXT_LINE_DIRECTIVE.test(comment.value)) break;
    start = comment.start!;
  }
  return insert(start, `/** ${tag} */${startsLine(text, start) ? margin : " "}`);
}

/** The nodes that declare the members, by name. */
function memberNodes(code: Code, { start }: Declared): Map<string | undefined, Node> {
  const node = declarationIn(code.statements.find((statement) => statement.start === start)!);
  const named = (nodes: Node[], nameOf: (node: Node) => unknown): Map<string | undefined, Node> =>
    new Map(nodes.map((one) => [nameOf(one)?.toString(), one]));
  if (node.type === "TSEnumDeclaration")
    return named(
      node.members,
      (one) => "id" in one && one.id && ("name" in one.id ? one.id.name : literalOf(one.id)),
    );
  if (node.type === "TSTypeAliasDeclaration" && node.typeAnnotation.type === "TSUnionType")
    return named(node.typeAnnotation.types, (one) =>
      one.type === "TSLiteralType" ? literalOf(one.literal) : undefined,
    );
  let value = node.type === "VariableDeclaration" ? unwrapped(node.declarations[0].init!) : node;
  if (value.type === "CallExpression") value = unwrapped(soleArgumentOf(value)!);
  if (value.type === "ArrayExpression") return named(value.elements as Node[], literalOf);
  return named(value.type === "ObjectExpression" ? value.properties : [], keyOf);
}

function labelTag(label: string): string {
  const isPlain = /^[^\s"](?:.*\S)?$/.test(label) && !/[@`\t]|\*\/|\s\s/.test(label);
  return `@label ${isPlain ? label : JSON.stringify(label).replaceAll("*/", "*\\/")}`;
}

export class Annotator {
  constructor(
    readonly subjects: Subjects,
    readonly isStandalone: boolean,
  ) {}

  /** For each request its annotation, or why it can have none. */
  annotate(requests: Request[]): (Annotation | string)[] {
    const together = requests.length > 1 && this.#try(requests, []);
    if (Array.isArray(together)) return together;
    return requests.map((request) => {
      const plain = this.#try([request], []);
      // Where a value is another member's name, names serve as the texts. No rewrite depends on those.
      const result = typeof plain === "string" ? this.#try([request], ["text=name"]) : plain;
      return typeof result === "string" ? (plain as string) : result[0];
    });
  }

  #editsFor({ declared, labels }: Request, extra: string[]): Edit[] {
    const { code } = this.subjects;
    const { members, name, helpersName } = declared.model;
    const defaults = code.options as Record<string, unknown>;
    // A line that runs without the plugin cannot see the plugin's options.
    const options = new Map(Object.entries(this.isStandalone ? defaults : {}));
    const tags: Edit[] = [];
    if (labels) {
      const misfits = (style: string): number[] =>
        members.flatMap((member, i) =>
          restyle(member.name, "", style, LATEST_REVISION) === labels[i] ? [] : i,
        );
      const [style] = [...LABEL_STYLES].sort((a, b) => misfits(a).length - misfits(b).length);
      if (style !== (defaults.labels ?? "name")) options.set("labels", style);
      const nodes = memberNodes(code, declared);
      for (const i of misfits(style)) {
        const at = nodes.get(members[i].name)?.start;
        if (typeof at !== "number") continue;
        // A union's member may follow its bar, and the tag then goes above that.
        const followsBar = /^\s*\|\s*$/.test(code.text.slice(lineStartOf(code.text, at), at));
        tags.push(addTag(code, followsBar ? code.text.lastIndexOf("|", at) : at, labelTag(labels[i])));
      }
    }
    if (helpersName !== `${name}Helpers`) options.set("name", helpersName);
    const words = [...options].map(([key, value]) => (value === true ? key : `${key}=${String(value)}`));
    const tag = [
      "@enumHelpers",
      ...(this.isStandalone ? ["standalone"] : []),
      ...words.filter((word) => extra.length === 0 || !word.startsWith("text=")),
      ...extra,
    ];
    return [addTag(code, declared.start, tag.join(" ")), ...tags];
  }

  #try(requests: Request[], extra: string[]): Annotation[] | string {
    const { path, options, planned, text: original, statements } = this.subjects.code;
    const edits = requests.map((request) => this.#editsFor(request, extra));
    const text = applyEdits(original, inOrder(edits.flat()));
    const scripts = planFile(path, text, options);
    const review = reviewLines({ path, text, scripts });
    const known = planned.flatMap(({ plan }) => plan.diagnostics.map(({ problem }) => problem.code));
    const problem = [...scripts.flatMap(({ plan }) => plan.diagnostics), ...review.refusals].find(
      (diagnostic) => !known.includes(diagnostic.problem.code),
    )?.problem;
    if (problem) return `an annotation would give ${problem.message.replace(/\.$/, "")}`;

    const models = scripts.flatMap(({ plan }) => plan.models);
    // The helpers line would bring its own import, but cannot tell the project's aliases from packages.
    const takesImport = this.isStandalone && this.subjects.imports.size > 0;
    const wanted =
      (takesImport && this.subjects.library("helpersFor", "helpersFor", statements[0]).wanted) || undefined;
    const annotations: Annotation[] = [];
    for (const [i, { declared, labels }] of requests.entries()) {
      const { members, helpersName } = declared.model;
      const found = models.find((model) => model.helpersName === helpersName)?.members;
      const isSame =
        found?.length === members.length &&
        found.every((one, j) => one.name === members[j].name && valueOf(one) === valueOf(members[j]));
      if (!isSame || (labels && found.some(({ label }, j) => label !== labels[j])))
        return `the tags in the comments of ${declared.model.name} would change what its helpers give`;
      const line = review.edits.find((one) => one.text.includes(`const ${helpersName}`));
      annotations.push({
        part: { subjects: this.subjects, edits: edits[i], wanted: wanted ? [wanted] : [] },
        linesAdded: countLines(line?.text ?? "") - linesSavedBy(original, edits[i]),
      });
    }
    return annotations;
  }
}
