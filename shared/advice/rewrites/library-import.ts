// A new import from enumsmith, where the file's author would have put it.

import type { ImportDeclaration } from "@babel/types";
import type { Edit } from "../../host/editing/edits.ts";
import { addImport } from "../../host/editing/import-place.ts";
import { Script } from "../../host/editing/script.ts";
import { quote } from "../../host/editing/style.ts";
import type { Subjects } from "../imports/subject.ts";

const PACKAGE_NAME = /^(?:@[\w.-]+\/)?\w/;

/** An alias such as `@shared/types` looks like one, but leads into the project. */
function isPackage({ project, code }: Subjects, source: string): boolean {
  return PACKAGE_NAME.test(source) && !project.open(code.path, source);
}

/** The first run of imports from packages. */
function packageImports(subjects: Subjects, { file }: Script): ImportDeclaration[] {
  const run: ImportDeclaration[] = [];
  for (const statement of file.program.body) {
    if (statement.type !== "ImportDeclaration") break;
    if (isPackage(subjects, statement.source.value) && statement.specifiers.length > 0) run.push(statement);
    else if (run.length > 0) break;
  }
  return run;
}

/** Among packages that are mostly in alphabetical order it takes its place, and otherwise it goes after them. */
export function libraryImport(subjects: Subjects, at: number, specifiers: string[]): Edit[] {
  const { code } = subjects;
  const script = new Script(code.scriptAt(at).file, code.text);
  const statement = `import { ${specifiers.join(", ")} } from ${quote("enumsmith", script.style)}`;
  const packages = packageImports(subjects, script).filter(({ source }) => !source.value.startsWith("node:"));
  const names = packages.map(({ source }) => source.value);
  const descents = names.filter((name, i) => i > 0 && name < names[i - 1]).length;
  const isSorted = names.length > 2 && descents * 4 <= names.length;
  const next = isSorted ? names.findIndex((name) => name > "enumsmith") : -1;
  const isCommented =
    next === 0 &&
    code.comments.some(
      ({ end }) => !code.text.slice(end!, packages[0].start!).trim() && end! <= packages[0].start!,
    );
  if (packages.length === 0) addImport(script, statement, (source) => !isPackage(subjects, source));
  else if (next === 0 && !isCommented) script.addBefore(packages[0].start!, statement, false);
  else script.addAfter(script.endOf(packages.at(next > 0 ? next - 1 : -1)!), statement);
  return script.edits;
}
