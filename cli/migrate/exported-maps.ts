// An exported map of labels can go only if every file that has its name is known to do nothing but index it.

import { Code, wordPattern } from "../../shared/advice/code/code.ts";
import { attempt } from "../../shared/advice/imports/resolver.ts";
import { Subjects } from "../../shared/advice/imports/subject.ts";
import type { Subject } from "../../shared/advice/imports/subject.ts";
import { labelCalls } from "../../shared/advice/rewrites/repeats.ts";
import type { Part } from "./change.ts";
import { isPublished } from "./packages.ts";

/** Nothing if the file needs the map itself, and no part if it has only a name of its own with that spelling. */
function partsIn(subjects: Subjects, home: string, { declared }: Subject, name: string): Part[] | undefined {
  const { code, project, imports } = subjects;
  const link = [...imports.values()].find((one) => one.name === name);
  const origin = link && project.follow(code.path, link, []);
  if (origin?.file.path !== home) return code.bindingAt(name, code.statements[0]) ? [] : undefined;
  const references = code.referencesTo(link!.local);
  const subject = { declared, variable: link!.local, members: [], imported: { ...link!, origin } };
  const access =
    references.length > 0 && !code.isInMarkup(link!.local) && subjects.access(subject, references[0]);
  if (!access || access.obstacle || access.risk || access.lacking?.length) return undefined;
  const rewrite = labelCalls({ code, subject, helpers: access.code }, references);
  return rewrite && [{ subjects, edits: rewrite.edits, wanted: access.wanted ? [access.wanted] : [] }];
}

/** The edits of the other files, or nothing if the map has to stay. */
export function partsInImporters(
  { project, code: home }: Subjects,
  subject: Subject,
  name: string,
  paths: string[],
): Part[] | undefined {
  if (subject.imported || !subject.declared.isExported || isPublished(home.path)) return undefined;
  const parts: Part[] = [];
  for (const file of paths.map((path) => project.fileAt(path))) {
    if (file.path === home.path || !file.text.includes(name) || !wordPattern(name).test(file.text)) continue;
    const code = attempt(() => new Code(file.path, file.text, project.options));
    const found =
      code?.statements.length &&
      partsIn(new Subjects(project, code, file.moduleFrom(code)), home.path, subject, name);
    if (!found) return undefined;
    parts.push(...found);
  }
  return parts;
}
