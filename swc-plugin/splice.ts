import { Plan } from "../shared/core/plan.ts";
import { Writer } from "./cbor-writer.ts";
import { Encoder } from "./encode.ts";
import { Program } from "./program.ts";

function statementCount(program: Program, plan: Plan): i32 {
  let count = program.statements.length - plan.removals.length;
  for (let i = 0; i < plan.insertions.length; i++) {
    count += plan.insertions[i].constants.length + plan.insertions[i].imports.length;
  }
  return count;
}

/** The program with the plan applied. Its own statements are copied as bytes. */
export function splice(program: Program, plan: Plan, unresolvedContext: u32, parameterContext: u32): Writer {
  const out = new Writer(((program.end - program.start) as i32) + 4096);
  const encoder = new Encoder(out, program.isScript, program.topContext, unresolvedContext, parameterContext);
  const helpersNames = new Set<string>();
  for (let i = 0; i < plan.models.length; i++) helpersNames.add(plan.models[i].helpersName);
  const count = program.statements.length;
  let insertion = 0;
  let removal = 0;
  let reference = 0;

  out.copy(program.start, program.listStart).array(statementCount(program, plan));
  for (let index = 0; index <= count; index++) {
    for (; insertion < plan.insertions.length && plan.insertions[insertion].index == index; insertion++) {
      const next = plan.insertions[insertion];
      for (let i = 0; i < next.imports.length; i++) encoder.importDeclaration(next.imports[i]);
      for (let i = 0; i < next.constants.length; i++) encoder.constant(next.constants[i]);
    }
    if (removal < plan.removals.length && plan.removals[removal] == index) {
      removal++;
      continue;
    }
    let from = program.boundaries[index];
    const to = index < count ? program.boundaries[index + 1] : program.end;
    // Without a `declare` line, SWC took the file's own references to the helpers for globals.
    for (; reference < program.unresolved.length && program.unresolved[reference].start < to; reference++) {
      const name = program.unresolved[reference];
      if (name.start < from || !helpersNames.has(name.name)) continue;
      out.copy(from, name.start).uint(program.topContext);
      from = name.end;
    }
    out.copy(from, to);
  }
  return out;
}
