import { Insertion } from "../shared/core/emit/insertions.ts";
import { Writer } from "./cbor-writer.ts";
import { Encoder } from "./encode.ts";
import { Program } from "./program.ts";

function statementCount(program: Program, insertions: Insertion[], removals: i32[]): i32 {
  let count = program.statements.length - removals.length;
  for (let i = 0; i < insertions.length; i++) {
    count += insertions[i].constants.length + insertions[i].imports.length;
  }
  return count;
}

function namesOf(insertions: Insertion[]): Set<string> {
  const names = new Set<string>();
  for (let i = 0; i < insertions.length; i++) {
    const constants = insertions[i].constants;
    for (let j = 0; j < constants.length; j++) names.add(constants[j].name);
  }
  return names;
}

/** The program with a plan's changes. Its own statements are copied as bytes. */
export function splice(
  program: Program,
  insertions: Insertion[],
  removals: i32[],
  unresolvedContext: u32,
  parameterContext: u32,
): Writer {
  const out = new Writer(((program.end - program.start) as i32) + 4096);
  const encoder = new Encoder(out, program.isScript, program.topContext, unresolvedContext, parameterContext);
  const addedNames = namesOf(insertions);
  const count = program.statements.length;
  let insertion = 0;
  let removal = 0;
  let reference = 0;

  out.copy(program.start, program.listStart).array(statementCount(program, insertions, removals));
  for (let index = 0; index <= count; index++) {
    for (; insertion < insertions.length && insertions[insertion].index == index; insertion++) {
      const next = insertions[insertion];
      for (let i = 0; i < next.imports.length; i++) encoder.importDeclaration(next.imports[i]);
      for (let i = 0; i < next.constants.length; i++) encoder.constant(next.constants[i]);
    }
    if (removal < removals.length && removals[removal] == index) {
      removal++;
      continue;
    }
    let from = program.boundaries[index];
    const to = index < count ? program.boundaries[index + 1] : program.end;
    // Without a `declare` line, SWC took the file's own references to the helpers for globals.
    for (; reference < program.unresolved.length && program.unresolved[reference].start < to; reference++) {
      const name = program.unresolved[reference];
      if (name.start < from || !addedNames.has(name.name)) continue;
      out.copy(from, name.start).uint(program.topContext);
      from = name.end;
    }
    out.copy(from, to);
  }
  return out;
}
