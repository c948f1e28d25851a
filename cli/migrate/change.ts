import type { Declared } from "../../shared/advice/imports/declared.ts";
import type { Hop } from "../../shared/advice/imports/project.ts";
import type { Subjects, Wanted } from "../../shared/advice/imports/subject.ts";
import type { Edit } from "../../shared/host/editing/edits.ts";

/** Where something is in a file, and which declaration it is about. Lines and columns count from 1. */
export interface Place {
  /** Relative to the current folder. */
  file: string;
  line: number;
  column: number;
  declaration: string;
}

/** What a change does to one file, besides the imports. */
export interface Part {
  subjects: Subjects;
  edits: Edit[];
  wanted: Wanted[];
}

export type ChangeKind = "option list" | "guard" | "filter" | "union list" | "label map" | "cast";

/** One rewrite, which is made or taken back as a whole. */
export interface Change {
  place: Place;
  kind: ChangeKind;
  /** The first is in the file of `place`. */
  parts: Part[];
  declared: Declared;
  /** The absolute path of the declaring file. */
  home: string;
  /** The absolute paths of the files through which the edited ones import the declaration, with `home`. */
  route: string[];
  usesHelpers: boolean;
  /** The barrels that have to export the helpers. */
  lacking: Hop[];
  /** What `label` has to give, in the members' order. */
  labels?: string[];
}

/** A change that is not made. */
export interface Left extends Place {
  kind: ChangeKind;
  reason: string;
}

export function left({ place, kind }: Pick<Change, "place" | "kind">, reason: string): Left {
  return { ...place, kind, reason };
}

export function needsAnnotation({ usesHelpers, declared }: Change): boolean {
  return usesHelpers && !declared.isAnnotated;
}

/** The absolute paths of the files that a change edits. */
export function pathsOf(change: Change): string[] {
  return [
    ...change.parts.map(({ subjects }) => subjects.code.path),
    ...(needsAnnotation(change) ? [change.home] : []),
    ...change.lacking.map(({ file }) => file.path),
  ];
}

export function groupBy<Item, Key>(items: Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

export function countLines(text: string): number {
  return text.match(/\r\n?|\n/g)?.length ?? 0;
}

export function linesSavedBy(text: string, edits: Edit[]): number {
  return edits.reduce(
    (sum, edit) => sum + countLines(text.slice(edit.start, edit.end)) - countLines(edit.text),
    0,
  );
}
