import { Annotation } from "../annotations/find-annotations.ts";
import { checkOptions, Options } from "../annotations/options.ts";
import { Report } from "../diagnostics/report.ts";
import { DeclarationKind } from "../syntax/declaration.ts";
import { parseJsonNumber } from "../text/numbers.ts";
import { ValueKind } from "../values/value.ts";
import { applyOptions } from "./apply-options.ts";
import { checkStored } from "./check-stored.ts";
import { EnumModel, Member } from "./model.ts";
import { MemberList, MemberReader } from "./read-members.ts";

/** A declaration's own `@default` wins over one that a spread or another union brings in. */
function dropIncludedDefaults(members: Member[]): void {
  let hasOwn = false;
  for (let i: i32 = 0; i < members.length; i++)
    if (!members[i].isIncluded && members[i].defaultTag !== null) hasOwn = true;
  for (let i: i32 = 0; hasOwn && i < members.length; i++)
    if (members[i].isIncluded) members[i].defaultTag = null;
}

/** Excludes the `0` of `{ Slow: 0, 0: "Slow" }`, as tools write an erasable enum. A key with tags is meant as it is. */
function excludeReverseKeys(list: MemberList): void {
  for (let i: i32 = 0; i < list.members.length; i++) {
    const key = list.members[i];
    if (key.hasTags || key.value.kind != ValueKind.String || !list.indexes.has(key.value.string)) continue;
    const member = list.members[list.indexes.get(key.value.string) as i32];
    if (member.value.kind == ValueKind.Number && member.value.toText() == key.name) {
      key.isExcluded = true;
      // A type that omits the member no longer shows what its key is.
      key.isReverseKey = !member.isExcluded;
    } else if (member.value.kind == ValueKind.Computed && !isNaN(parseJsonNumber(key.name))) {
      list.isOpen = true;
    }
  }
}

export function readModel(
  annotation: Annotation,
  defaults: Options,
  reader: MemberReader,
  report: Report,
): EnumModel {
  const declaration = annotation.declaration;
  const options = annotation.options;
  checkOptions(options, report);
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
  if (declaration.kind == DeclarationKind.Object) excludeReverseKeys(list);
  model.declared = list.members;
  model.hasWiderType = list.hasWiderType;
  model.hasOpenSpread = list.isOpen;
  model.readsAtLoad = list.isOpen;
  for (let i: i32 = 0; i < list.members.length; i++) {
    const member = list.members[i];
    if (member.isExcluded) continue;
    model.members.push(member);
    if (!member.value.isKnown) model.readsAtLoad = true;
  }
  dropIncludedDefaults(model.members);
  applyOptions(model, defaults, report);
  if (options.stored.length > 0) checkStored(model, report);
  return model;
}
