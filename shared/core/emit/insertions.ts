import { EnumModel } from "../model/model.ts";
import { Naming } from "../model/naming.ts";
import { LIBRARY_MODULE, RUNTIME_MODULE } from "../text/module-names.ts";
import { Range, statementsAfter } from "../text/source.ts";
import { configOf } from "./config.ts";
import { property } from "./expressions.ts";
import { inlineHelpers } from "./inline.ts";
import { specOf } from "./spec.ts";
import { branch, leaf, Node, NodeKind, stringNode } from "./tree.ts";

export class Import {
  constructor(
    public module: string,
    public imported: string,
    public local: string,
  ) {}
}

export class Constant {
  constructor(
    public name: string,
    public value: Node,
    public isExported: boolean,
  ) {}
}

/** Statements to add at one place: the imports, one statement each, and then the constants. */
export class Insertion {
  imports: Import[] = [];
  constants: Constant[] = [];

  /** `index` is that of the host's statement that they go before. It may be the number of statements. */
  constructor(public index: i32) {}
}

/** Each is a separate export of the runtime, so that a bundle holds only the code that its enums need. */
function runtimeFunction(model: EnumModel): string {
  // Names that are known only at load need the styles then, and only the library has those.
  if (model.hasOpenSpread) return "helpersFor";
  if (model.readsAtLoad) return model.options.flags ? "loadFlags" : "loadEnum";
  if (model.options.flags) return "defineFlags";
  return model.options.ignoreCase ? "defineCaseless" : "defineEnum";
}

function helpersCall(model: EnumModel, callee: string): Node {
  const call = branch(NodeKind.PureCall, [leaf(NodeKind.Binding, callee)]);
  // The enum is passed whole: to a bundler, reading a member of it here would be a side effect.
  if (model.readsAtLoad) call.children.push(leaf(NodeKind.Binding, model.name));
  call.children.push(model.hasOpenSpread ? configOf(model) : specOf(model));
  return call;
}

function requireCall(module: string, imported: string): Node {
  const call = branch(NodeKind.Call, [leaf(NodeKind.Global, "require"), stringNode(module)]);
  return property(call, imported);
}

/**
 * One insertion for each model, in order. The import goes with the first, not at the top of the file, so that
 * shebangs, directives and pragmas stay first.
 */
export function emit(
  models: EnumModel[],
  statements: Range[],
  naming: Naming,
  usesRequire: boolean,
): Insertion[] {
  const ends: i32[] = [];
  for (let i: i32 = 0; i < models.length; i++) ends.push(models[i].end);
  const indexes = statementsAfter(statements, ends);
  const insertions: Insertion[] = [];
  const locals = new Map<string, string>();
  for (let i: i32 = 0; i < models.length; i++) {
    const model = models[i];
    insertions.push(new Insertion(indexes[i]));
    const inline = inlineHelpers(model);
    if (inline !== null) {
      insertions[i].constants.push(new Constant(model.helpersName, inline, model.isExported));
      continue;
    }
    const imported = runtimeFunction(model);
    if (!locals.has(imported)) {
      const local = naming.localName(imported);
      const module = model.hasOpenSpread ? LIBRARY_MODULE : RUNTIME_MODULE;
      locals.set(imported, local);
      if (usesRequire)
        insertions[i].constants.push(new Constant(local, requireCall(module, imported), false));
      else insertions[0].imports.push(new Import(module, imported, local));
    }
    const call = helpersCall(model, locals.get(imported) as string);
    insertions[i].constants.push(new Constant(model.helpersName, call, model.isExported));
  }
  return insertions;
}
