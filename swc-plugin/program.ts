// Finds what the plugin needs in an encoded program without knowing the schema of its statements, which changes
// between versions of SWC. A later version may add fields to the end of a node, so those are ignored, as in SWC's own
// decoder.

import { Range } from "../shared/core/text/source.ts";
import { Major, Reader } from "./cbor-reader.ts";
import { SourceFile } from "./source-file.ts";

const MODULE: u32 = 1;
const SCRIPT: u32 = 2;
/** SWC keeps the positions from here on for markers. */
const FIRST_RESERVED_POSITION: u32 = 0xffff0000;

/** The last span that was read. */
class SpanReader extends Reader {
  low: u32 = 0;
  high: u32 = 0;

  /** Reads a span if the next item is one. Otherwise the position is left anywhere. */
  span(): bool {
    if (this.head() != Major.Array || this.argument != 2 || this.head() != Major.Unsigned) return false;
    this.low = this.argument;
    if (this.head() != Major.Unsigned) return false;
    this.high = this.argument;
    return true;
  }

  restart(position: usize): void {
    this.position = position;
    this.failed = false;
  }

  /** Descends from `position` through first fields, which leads to a node's own span or to that of its name. */
  firstSpan(position: usize): bool {
    while (true) {
      this.restart(position);
      if (this.span()) return true;
      this.restart(position);
      const major = this.head();
      if (major != Major.Tag && (major != Major.Array || this.argument == 0)) return false;
      position = this.position;
    }
  }
}

/** A position in the file that the program is from. */
export function positionIn(start: usize, end: usize): u32 {
  const reader = new Reader(start, end);
  const probe = new SpanReader(start, end);
  while (reader.position < end) {
    probe.restart(reader.position);
    if (probe.span() && probe.low > 0 && probe.low < FIRST_RESERVED_POSITION) return probe.low;
    reader.head();
  }
  // Where a compilation's first file starts.
  return 1;
}

/** An identifier that SWC found no declaration for. */
export class Unresolved {
  constructor(
    public name: string,
    /** The bytes of its syntax context. */
    public start: usize,
    public end: usize,
  ) {}
}

export class Program {
  isScript: bool = false;
  /** Where the head of the statement list starts. */
  listStart: usize = 0;
  /** Where each statement starts, and then where the last one ends. */
  boundaries: usize[] = [];
  statements: Range[] = [];
  literals: Range[] = [];
  unresolved: Unresolved[] = [];
  /** The syntax context of top-level names. SWC makes it before that of any inner scope, so it is the lowest. */
  topContext: u32 = 0;
  /** The variables that a transform declared, such as another instance of this plugin. */
  addedNames: Set<string> = new Set<string>();
  /**
   * Neither the program nor any statement is from the file. Turbopack gives the server such a stub for a "use client"
   * file, and loses the file's exports if helpers are added to it.
   */
  isStub: bool = false;

  constructor(
    public start: usize,
    public end: usize,
  ) {}

  /** Reads `#kind[span, [statement...], shebang]`. Returns `null` for anything else. */
  static read(start: usize, end: usize, file: SourceFile, unresolvedContext: u32): Program | null {
    const program = new Program(start, end);
    const reader = new SpanReader(start, end);
    const probe = new SpanReader(start, end);
    const kind = reader.expect(Major.Tag);
    const fieldCount = reader.expect(Major.Array);
    if ((kind != MODULE && kind != SCRIPT) || fieldCount < 3 || !reader.span()) return null;
    program.isScript = kind == SCRIPT;
    program.isStub = reader.low == 0;
    program.listStart = reader.position;
    for (let count = reader.expect(Major.Array); count > 0 && !reader.failed; count--) {
      if (reader.peek() != Major.Tag) return null;
      program.boundaries.push(reader.position);
      const range = probe.firstSpan(reader.position)
        ? file.rangeOf(probe.low, probe.high)
        : new Range(-1, -1);
      program.statements.push(range);
      if (range.start >= 0) program.isStub = false;
      reader.skip();
    }
    program.boundaries.push(reader.position);
    reader.skip(fieldCount - 2);
    if (reader.failed || reader.position != end) return null;
    program.readLeaves(file, unresolvedContext);
    return program;
  }

  readLeaves(file: SourceFile, unresolvedContext: u32): void {
    const reader = new Reader(this.start, this.end);
    const probe = new SpanReader(this.start, this.end);
    while (reader.position < this.end) {
      if (reader.head() != Major.Array) continue;
      probe.restart(reader.position);
      if (reader.argument < 3 || !probe.span()) continue;
      const second = probe.peek();
      if (second == Major.Bytes || second == Major.Text) this.readLiteral(probe, file);
      else if (reader.argument < 4) continue;
      else if (second == Major.Tag) this.readDeclarator(probe);
      else this.readIdentifier(probe, unresolvedContext);
    }
  }

  /** `[span, #1[[span, context, name, optional], type], value, definite]` */
  readDeclarator(probe: SpanReader): void {
    if (probe.low != 0 || probe.head() != Major.Tag || probe.head() != Major.Array) return;
    if (probe.head() != Major.Array || !probe.span() || probe.low != 0 || probe.head() != Major.Unsigned)
      return;
    if (probe.head() == Major.Text) this.addedNames.add(probe.text());
  }

  /** `[span, value, raw]` is a string, a regular expression or JSX text. One that a transform made has no raw text. */
  readLiteral(probe: SpanReader, file: SourceFile): void {
    probe.skip();
    const raw = probe.head();
    if (raw == Major.Text || (raw == Major.Array && probe.argument == 1)) {
      this.literals.push(file.rangeOf(probe.low, probe.high));
    }
  }

  /** `[span, context, name, optional]` */
  readIdentifier(probe: SpanReader, unresolvedContext: u32): void {
    const start = probe.position;
    if (probe.head() != Major.Unsigned) return;
    const context = probe.argument;
    const end = probe.position;
    if (context == 0 || probe.head() != Major.Text || probe.peek() != Major.Simple) return;
    if (context == unresolvedContext) this.unresolved.push(new Unresolved(probe.text(), start, end));
    else if (this.topContext == 0 || context < this.topContext) this.topContext = context;
  }
}
