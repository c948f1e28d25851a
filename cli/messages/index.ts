import {
  conflictingLabels,
  namespaceInKey,
  takenKey,
  unseenMembers,
} from "../../shared/core/diagnostics/catalogue/messages.ts";
import { Diagnostic, Report } from "../../shared/core/diagnostics/report.ts";
import { canonicalMembers } from "../../shared/core/emit/canonical.ts";
import { findFiles } from "../find-files.ts";
import { MESSAGE_FORMATS, MessageTree } from "./formats.ts";
import { addDiagnostics, readAndPlan, showDiagnostics } from "../read-file.ts";
import type { ReadFile } from "../read-file.ts";

/** By key. `place` is for the error about a second label. */
type Catalogue = Map<string, { label: string; place: string }>;

/** Adds a file's labels to the catalogue, and gives what is wrong with them. */
function collect(file: ReadFile, catalogue: Catalogue, tree: MessageTree): Diagnostic[] {
  const report = new Report(file.text);
  for (const model of file.scripts.flatMap(({ plan }) => plan.models)) {
    const enumName = model.name;
    // `localize` asks for a value's canonical name, which may be any name if a spread can replace members.
    const members = model.hasOpenSpread ? model.members : canonicalMembers(model.members);
    for (const { name, label, description, nameRange } of members) {
      const key = `${enumName}.${name}`;
      const place = `${name} in ${file.path}:${report.lineOf(nameRange)}`;
      const first = catalogue.get(key);
      if (first) {
        if (first.label !== label) report.add(conflictingLabels(enumName, first.place), nameRange);
        continue;
      }
      catalogue.set(key, { label, place });
      const rival = tree.add({ key, enumName, name, label, description });
      if (rival) report.add(takenKey(key, rival), nameRange);
    }
    if (model.hasOpenSpread) report.add(unseenMembers(enumName), model.nameRange);
    // One setting mends them all, so the first is enough.
    const namespaced = members.find(({ name }) => tree.format.hasNamespaces && name.includes(":"));
    if (namespaced) report.add(namespaceInKey(`${enumName}.${namespaced.name}`), namespaced.nameRange);
  }
  return report.diagnostics;
}

export function messages(
  globs: string[],
  flags: { format: keyof typeof MESSAGE_FORMATS; options: object },
): void {
  const catalogue: Catalogue = new Map();
  const tree = new MessageTree(MESSAGE_FORMATS[flags.format]);
  for (const path of findFiles(globs)) {
    const file = readAndPlan(path, flags.options);
    addDiagnostics(file, collect(file, catalogue, tree));
    showDiagnostics(file, console.error);
  }
  // A catalogue with gaps would look complete to whatever reads it.
  if (!process.exitCode) console.log(JSON.stringify(tree.root, null, 2));
}
