import { Annotation } from "../annotations/find-annotations.ts";
import { Options, readOptions } from "../annotations/options.ts";
import { Report } from "../diagnostics/report.ts";
import { DeclarationKind } from "../syntax/declaration.ts";
import { applyOptions } from "./apply-options.ts";
import { EnumModel, Member } from "./model.ts";
import { MemberReader } from "./read-members.ts";

/** A declaration's own `@default` wins over one that a spread or another union brings in. */
function dropIncludedDefaults(members: Member[]): void {
  let hasOwn = false;
  for (let i: i32 = 0; i < members.length; i++)
    if (!members[i].isIncluded && members[i].defaultTag !== null) hasOwn = true;
  for (let i: i32 = 0; hasOwn && i < members.length; i++)
    if (members[i].isIncluded) members[i].defaultTag = null;
}

export function readModel(
  annotation: Annotation,
  defaults: Options,
  reader: MemberReader,
  report: Report,
): EnumModel {
  const declaration = annotation.declaration;
  const options = readOptions(annotation.texts, report);
  const model = new EnumModel(declaration.name, options);
  model.kind = declaration.kind;
  model.nameRange = reader.tokens.at(declaration.nameToken);
  model.helpersName = options.helpersNameOf(declaration.name);
  model.isErased = declaration.isErased;
  model.end = reader.tokens.at(declaration.end - 1).end;
  if (declaration.kind == DeclarationKind.Enum && reader.outline.namespaces.has(model.name)) {
    model.mergedNames = reader.outline.namespaces.get(model.name) as string[];
  }

  const list = reader.read(declaration, report);
  model.declared = list.members;
  model.hasOpenSpread = list.isOpen;
  model.readsAtLoad = list.isOpen;
  for (let i: i32 = 0; i < list.members.length; i++) {
    const member = list.members[i];
    if (member.isExcluded) model.excludedNames.push(member.name);
    else model.members.push(member);
    if (!member.isExcluded && !member.value.isKnown) model.readsAtLoad = true;
  }
  dropIncludedDefaults(model.members);
  applyOptions(model, defaults, report);
  return model;
}
