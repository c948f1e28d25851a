import type { Declared } from "../../shared/advice/imports/declared.ts";
import type { FileContext, NeededImport } from "../../shared/advice/imports/file-context.ts";
import type { Hop } from "../../shared/advice/imports/project.ts";
import type { Edit } from "../../shared/host/editing/edits.ts";

/** Where something is in a file, and which declaration it is about. Lines and columns count from 1. */
export interface Place {
  /** Relative to the current folder. */
  file: string;
  line: number;
  column: number;
  declaration: string;
}

/** Edits of one file, and the imports that they need. */
export interface FileEdits {
  context: FileContext;
  edits: Edit[];
  needs: NeededImport[];
}

export type ChangeKind = "option list" | "guard" | "filter" | "union list" | "cast";

/** One rewrite, which is made or reverted as a whole. */
export interface Change extends FileEdits {
  place: Place;
  kind: ChangeKind;
  declared: Declared;
  /** The absolute path of the declaring file. */
  declaringFile: string;
  /** The absolute paths of the files through which the edited one imports the declaration, ending with `declaringFile`. */
  route: string[];
  usesHelpers: boolean;
  /** The barrels that have to export the helpers. */
  barrels: Hop[];
}

export interface SkippedEdit extends Place {
  kind: ChangeKind;
  reason: string;
}

export function needsAnnotation({ usesHelpers, declared }: Change): boolean {
  return usesHelpers && !declared.isAnnotated;
}

/** The absolute paths of the files that a change edits. The first is the file of its `place`. */
export function pathsOf(change: Change): string[] {
  return [
    change.context.code.path,
    ...(needsAnnotation(change) ? [change.declaringFile] : []),
    ...change.barrels.map(({ file }) => file.path),
  ];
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
