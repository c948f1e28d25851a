/** A half-open range of UTF-16 offsets into the source text. */
export class Range {
  constructor(
    public start: i32,
    public end: i32,
  ) {}
}

/** One file, as a host shows it to the core. */
export class Source {
  fileName: string = "";
  text: string = "";
  /** The host's top-level statements, in its order. One that is not from the source text starts at -1. */
  statements: Range[] = [];
  /** Regular expressions, JSX text and JSX attribute strings, which only a parser can find. Other strings may be included. */
  literals: Range[] = [];
  /** The host parsed a script, which cannot hold an `import`. */
  isScript: boolean = false;
  /** The host loads the file as CommonJS, unless it has module syntax. */
  isCommonJs: boolean = false;
  /** The host read the file's enums as Flow's. */
  hasFlowEnums: boolean = false;
  /** The constants that are in the host's program but not in the text, such as the helpers of an earlier run. */
  addedNames: Set<string> = new Set<string>();
  /** The caller needs the models and diagnostics, but no generated code, whose hashes take time to find. */
  checksOnly: boolean = false;
  /** The plugin's options, as JSON. */
  options: string = "{}";
}

/** A file that has none of these, in any case, has neither an annotation nor a near miss of one. */
export const TAG_PREFIXES: string[] = ["@enumh", "@enum-h", "@enum_h", "@enumsh"];

export function isDeclarationFile(fileName: string): boolean {
  return fileName.endsWith(".d.ts") || fileName.endsWith(".d.mts") || fileName.endsWith(".d.cts");
}

export function isJavaScriptFile(fileName: string): boolean {
  const extension = fileName.substring(fileName.lastIndexOf(".") + 1);
  return extension == "js" || extension == "mjs" || extension == "cjs" || extension == "jsx";
}

/** For each of the ascending `positions`, the index of the first statement that the source has wholly after it. */
export function statementsAfter(statements: Range[], positions: i32[]): i32[] {
  const indexes: i32[] = [];
  let index: i32 = 0;
  let next: i32 = 0;
  for (let i: i32 = 0; i < positions.length; i++) {
    // What another transform generated belongs to the statement after it, unless a real one follows in range.
    for (; next < statements.length && statements[next].start < positions[i]; next++) {
      if (statements[next].start >= 0) index = next + 1;
    }
    indexes.push(index);
  }
  return indexes;
}
