// Decides which changes can be made together, and makes the files' new texts from any choice of them.

import { relative } from "node:path";
import { Code, planFile } from "../../shared/advice/code/code.ts";
import type { Declared } from "../../shared/advice/imports/declared.ts";
import { memoize } from "../../shared/advice/imports/memoize.ts";
import type { Hop, Project } from "../../shared/advice/imports/project.ts";
import { Subjects } from "../../shared/advice/imports/subject.ts";
import { importEdits, namesFreedBy } from "../../shared/advice/rewrites/import-edits.ts";
import { applyEdits, inOrder, insert } from "../../shared/host/editing/edits.ts";
import type { Edit } from "../../shared/host/editing/edits.ts";
import { lineEndAfter, separatorLike } from "../../shared/host/editing/lines.ts";
import { withPrettier } from "../../shared/host/editing/prettier.ts";
import { reviewLines } from "../../shared/host/helpers-line/review.ts";
import { Annotator } from "./annotations.ts";
import type { Annotation } from "./annotations.ts";
import { groupBy, left, linesSavedBy, needsAnnotation, pathsOf } from "./change.ts";
import type { Change, Left } from "./change.ts";
import { isGenerated } from "./generated.ts";
import { againstTests } from "./tests.ts";

/** A `standalone` line repeats each `@label`, so a long map would only grow. That of a union repeats its members too. */
const MOST_LINES_FOR_A_MAP = { enum: 10, union: 0 };

const isIndentation = ({ text, start, end }: Edit, source: string): boolean =>
  /^[ \t]+$/.test(text + source.slice(start, end));

function overlap(a: Edit, b: Edit): boolean {
  return a.start < b.end && b.start < a.end;
}

/** Sorts the edits, and drops the indentation of lines that another edit replaces. */
function merged(text: string, edits: Edit[]): Edit[] {
  let end = 0;
  return inOrder(edits).filter((edit, i, all) => {
    const yields =
      edit.start < end || (isIndentation(edit, text) && !!all[i + 1] && overlap(edit, all[i + 1]));
    if (!yields) end = edit.end;
    return !yields;
  });
}

function exportEdit({ file: { text }, by }: Hop, helpersName: string): Edit {
  const { specifier, statement, source } = by!;
  if (specifier) return insert(specifier.end, `,${separatorLike(text, specifier.start, " ")}${helpersName}`);
  const mark = text.includes(`'${source}'`) ? "'" : '"';
  const from = source ? ` from ${mark}${source}${mark}` : "";
  const semicolon = text[statement.end - 1] === ";" ? ";" : "";
  const line = `${separatorLike(text, statement.start, "\n")}export { ${helpersName} }${from}${semicolon}`;
  return insert(lineEndAfter(text, statement.end) ?? statement.end, line);
}

export class Plan {
  changes: Change[];
  readonly left: Left[] = [];
  /** With and without the tags that a map of labels needs. */
  readonly #annotations = {
    plain: new Map<Declared, Annotation | string>(),
    labelled: new Map<Declared, Annotation | string>(),
  };

  /** `chosen` has the absolute paths of the files that may be edited, and `allPaths` those of the whole project. */
  constructor(
    readonly project: Project,
    changes: Change[],
    chosen: Set<string>,
    readonly allPaths: string[],
    isStandalone: boolean,
  ) {
    this.changes = changes;
    const hindrance = memoize((path: string) => this.#hindranceOf(path, chosen));
    this.leaveOut((change) => pathsOf(change).map(hindrance).find(Boolean));
    this.leaveOut(againstTests(project, allPaths));
    this.#dropClashes();
    this.#annotate(isStandalone);
  }

  /** Drops each change for which there is a reason. The empty reason is not worth a line of the report. */
  leaveOut(reasonFor: (change: Change) => string | undefined): void {
    this.changes = this.changes.filter((change) => {
      const reason = reasonFor(change);
      if (reason) this.left.push(left(change, reason));
      return reason === undefined;
    });
  }

  /** What the changes of one declaration save, less its annotation. Imports are not counted. */
  linesSavedBy(changes: Change[]): number {
    const saved = changes
      .flatMap(({ parts }) => parts)
      .map(({ subjects, edits }) => linesSavedBy(subjects.code.text, edits));
    return saved.reduce((a, b) => a + b, 0) - (this.#annotationFor(changes)?.linesAdded ?? 0);
  }

  /** The new text of each file, by its absolute path. With `usesPrettier`, that lays out the helpers lines. */
  async textsWith(changes: Change[], usesPrettier: boolean): Promise<Map<string, string>> {
    const edits = new Map<string, Edit[]>();
    const add = (path: string, more: Edit[]): void =>
      void edits.set(path, [...(edits.get(path) ?? []), ...more]);
    const parts = changes.flatMap((change) => change.parts);
    const annotated = new Set<string>();
    for (const [{ model }, group] of groupBy(changes, ({ declared }) => declared)) {
      const annotation = this.#annotationFor(group);
      if (annotation) {
        parts.push(annotation.part);
        annotated.add(group[0].home);
      }
      for (const [{ path }, [hop]] of groupBy(
        group.flatMap(({ lacking }) => lacking),
        ({ file }) => file,
      ))
        add(path, [exportEdit(hop, model.helpersName)]);
    }

    for (const [path, group] of groupBy(parts, ({ subjects }) => subjects.code.path)) {
      const { subjects } = group[0];
      const own = group.flatMap((part) => part.edits);
      const wanted = group.flatMap((part) => part.wanted);
      add(path, [...importEdits(subjects, wanted, namesFreedBy(subjects.code, own), own), ...own]);
    }

    const texts = new Map<string, string>();
    for (const [path, list] of edits) {
      const original = this.project.fileAt(path).text;
      const text = applyEdits(original, merged(original, list));
      const lines = annotated.has(path)
        ? reviewLines({ path, text, scripts: planFile(path, text, this.project.options) }).edits
        : [];
      texts.set(
        path,
        applyEdits(text, usesPrettier && lines.length > 0 ? await withPrettier(path, lines) : lines),
      );
    }
    return texts;
  }

  #annotationFor(changes: Change[]): Annotation | undefined {
    const needy = changes.filter(needsAnnotation);
    const annotations = needy.some(({ labels }) => labels)
      ? this.#annotations.labelled
      : this.#annotations.plain;
    return needy.length > 0 ? (annotations.get(needy[0].declared) as Annotation) : undefined;
  }

  #hindranceOf(path: string, chosen: Set<string>): string | undefined {
    const { text } = this.project.fileAt(path);
    const name = relative(".", path);
    if (isGenerated(path, text)) return `${name} is generated, and cannot keep an annotation`;
    if (!chosen.has(path)) return `it needs an edit of ${name}, which is not among the files`;
    return text.includes("\ufffd") ? `${name} is not in UTF-8` : undefined;
  }

  #dropClashes(): void {
    const taken = new Map<string, Edit[]>();
    const claim = ({ parts }: Change): boolean => {
      const claims = parts.map(({ subjects: { code }, edits }) => {
        if (!taken.has(code.path)) taken.set(code.path, []);
        return [taken.get(code.path)!, edits.filter((edit) => !isIndentation(edit, code.text))];
      });
      if (claims.some(([others, own]) => own.some((edit) => others.some((other) => overlap(edit, other)))))
        return false;
      for (const [others, own] of claims) others.push(...own);
      return true;
    };
    // A list that repeats a union takes its own guards along, and is then no declaration that could be annotated.
    const repeats = new Set(this.changes.filter((change) => change.kind === "union list" && claim(change)));
    const isReplaced = ({ home, declared }: Change): boolean =>
      [...repeats].some(
        ({ parts: [{ subjects, edits }] }) =>
          subjects.code.path === home &&
          edits.some(({ start, end }) => start < declared.definedAt && end > declared.start),
      );
    this.leaveOut((change) =>
      repeats.has(change) || (change.kind !== "union list" && !isReplaced(change) && claim(change))
        ? undefined
        : "",
    );

    const maps = groupBy(
      this.changes.filter(({ labels }) => labels),
      ({ declared }) => declared,
    );
    this.leaveOut(({ labels, declared }) => {
      if (!labels) return undefined;
      const others = declared.isAnnotated
        ? [declared.model.members.map(({ label }) => label)]
        : maps.get(declared)!.map((map) => map.labels!);
      return others.every((list) => list.every((label, i) => label === labels[i]))
        ? undefined
        : `${declared.model.name} has other labels too`;
    });
  }

  #annotate(isStandalone: boolean): void {
    const { plain, labelled } = this.#annotations;
    for (const [path, changes] of groupBy(this.changes.filter(needsAnnotation), ({ home }) => home)) {
      const code = new Code(path, this.project.fileAt(path).text, this.project.options);
      const annotator = new Annotator(
        new Subjects(this.project, code, this.project.fileAt(path).module),
        isStandalone,
      );
      const isServerOnly = code.trees.some(({ program }) =>
        program.directives.some(({ value }) => value.value === "use server"),
      );
      for (const annotations of [plain, labelled]) {
        const wanting = changes.filter(({ labels }) => !!labels === (annotations === labelled));
        const requests = [...groupBy(wanting, ({ declared }) => declared).values()].map(([first]) => first);
        annotator.annotate(requests).forEach((result, i) => {
          const { declared } = requests[i];
          annotations.set(
            declared,
            isServerOnly && declared.isExported ? 'a "use server" file can export only functions' : result,
          );
        });
      }
    }
    this.leaveOut((change) => {
      const annotation = needsAnnotation(change)
        ? (change.labels ? labelled : plain).get(change.declared)
        : undefined;
      if (typeof annotation === "string") return annotation;
      const growth = annotation && change.labels ? -this.linesSavedBy([change]) : 0;
      return isStandalone && growth > MOST_LINES_FOR_A_MAP[change.declared.model.isErased ? "union" : "enum"]
        ? `without --plugin it would add ${growth} lines`
        : undefined;
    });
  }
}
