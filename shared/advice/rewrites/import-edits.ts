// The imports that some edits need, and those that they leave unused.

import type { ImportDeclaration } from "@babel/types";
import { isEdited } from "../../host/editing/edits.ts";
import type { Edit } from "../../host/editing/edits.ts";
import { editImports } from "../../host/editing/import-editor.ts";
import type { NewImport } from "../../host/editing/import-editor.ts";
import { Script } from "../../host/editing/script.ts";
import type { ParsedFile } from "../../host/parse.ts";
import { loadsModule } from "../code/imports.ts";
import { chainOf, isInType } from "../code/nodes.ts";
import type { Node } from "../code/nodes.ts";
import { wordPattern } from "../code/parsed-module.ts";
import type { ParsedModule } from "../code/parsed-module.ts";
import type { FileContext, NeededImport } from "../imports/file-context.ts";

const DECORATOR = /^\s*@\w/m;
const AROUND_TYPE =
  /^(TS(TypeReference|QualifiedName|UnionType|TypeAnnotation|ParameterProperty)|Identifier|AssignmentPattern)$/;

/** The names whose last references the edits remove. */
export function namesFreedBy(code: ParsedModule, edits: Edit[]): string[] {
  const removed = new Set(
    edits.flatMap(({ start, end }) => code.text.slice(start, end).match(/[\p{ID_Continue}$]+/gu) ?? []),
  );
  // A doc comment's link counts as a use, and in JavaScript so does its type.
  const inDocs = code.isTypeScript ? /\{@link[^{}]*\}/g : /\{[^{}]*\}/g;
  const isNeeded = (name: string): boolean =>
    edits.some(({ text }) =>
      wordPattern(name).test(text.replace(/[\w$]+: |\.[\w$]+|"[^"]*"|'[^']*'/g, "")),
    ) ||
    code.isInMarkup(name) ||
    code.comments.some(
      ({ value }) =>
        value.startsWith("*") && value.match(inDocs)?.some((part) => wordPattern(name).test(part)),
    );
  return [...removed].filter((name) => {
    const mention = code.mentionsOf(name).find(({ start }) => isEdited(start!, edits));
    const id = mention && code.bindingAt(name, mention)?.node;
    if (!id || isEdited(id.start!, edits) || isNeeded(name)) return false;
    const isExported =
      !code.isHidden(name, mention) && chainOf(id).some(({ type }) => type.startsWith("Export"));
    return (
      !isExported && code.usesOf(id as Node & { name: string }).every(({ start }) => isEdited(start!, edits))
    );
  });
}

/** A decorator's metadata reads the type of a field, a parameter or a result as a value. */
function mayBeMetadata(code: ParsedModule, name: Node): boolean {
  const owner = chainOf(name).find(({ type }) => !AROUND_TYPE.test(type))!;
  return owner.type.startsWith("Class") && DECORATOR.test(code.text);
}

/** The imports that only types use after the edits, if the file marks such imports with `type`. */
function newTypeImports({ code, imports }: FileContext, edits: Edit[]): string[] {
  const all = [...imports.values()];
  if (!all.some(({ isTypeOnly }) => isTypeOnly)) return [];
  return all.flatMap(({ local, specifier, isTypeOnly }) => {
    if (isTypeOnly || specifier.type !== "ImportSpecifier") return [];
    const references = code.referencesTo(local);
    const kept = references.filter(({ start }) => !isEdited(start!, edits));
    const becomesType = kept.length > 0 && kept.every(isInType) && !references.every(isInType);
    const isValue = (): boolean =>
      code.isInMarkup(local) ||
      kept.some((name) => mayBeMetadata(code, name)) ||
      edits.some(({ text }) => wordPattern(local).test(text));
    return becomesType && !isValue() ? local : [];
  });
}

/** Whether removing the statement would skip or delay the side effects of its module. */
function mustLoad(context: FileContext, declaration: ImportDeclaration, freed: string[]): boolean {
  const { code } = context;
  const { value } = declaration.source;
  const stillLoads = (other: ImportDeclaration): boolean => {
    const specifiers = other.specifiers.filter(({ local }) => !freed.includes(local.name));
    if (other.source.value !== value || (specifiers.length === 0 && other.specifiers.length > 0))
      return false;
    // The edits may give an import its first use.
    const isNew = specifiers.some(({ local }) => code.referencesTo(local.name).length === 0);
    return other.importKind !== "type" && (isNew || loadsModule(code, { ...other, specifiers }));
  };
  const all = code.statements.filter((statement) => statement.type === "ImportDeclaration");
  const upToNext = all.slice(0, all.findIndex(({ start }) => start === declaration.start) + 2);
  return loadsModule(code, declaration) && !upToNext.some(stillLoads) && !context.isInert(value);
}

function newImport({ specifier, beside }: NeededImport, freed: string[]): NewImport {
  if (!beside) return { source: "enumsmith", specifier };
  // Import sorters put `StatusHelpers` right after `Status`.
  const stem = specifier.replace(/Helpers$/, "");
  return {
    source: beside.source,
    specifier,
    after: freed.includes(stem) ? [beside.local] : [stem, beside.local],
  };
}

/** `freed` are the names that are no longer used after `edits`. */
export function importEdits(
  context: FileContext,
  needs: NeededImport[],
  freed: string[],
  edits: Edit[],
): Edit[] {
  const { code, project, imports } = context;
  // In a component, a name joins the script block that already imports its module.
  const library = [...imports.values()].find(({ source }) => source === "enumsmith");
  const fileOf = ({ beside = library }: NeededImport): ParsedFile =>
    code.scriptAt(beside?.declaration.start ?? edits[0].start).file;
  const markAsType = newTypeImports(context, edits);
  const scope = code.planned[0].block?.scope;
  return code.planned
    .filter(({ block }) => block?.scope === scope)
    .flatMap((file) => {
      const script = new Script(file, code.text);
      editImports(script, {
        add: needs.filter((one) => fileOf(one) === file).map((one) => newImport(one, freed)),
        remove: freed.filter((name) => imports.has(name)),
        markAsType,
        isAlias: (source) => !!project.open(code.path, source),
        mustLoad: (declaration) => mustLoad(context, declaration, freed),
      });
      return script.edits;
    });
}
