import type { TSESLint } from "@typescript-eslint/utils";
import { findingsIn } from "../../shared/advice/findings.ts";
import type { Finding, Search } from "../../shared/advice/findings.ts";
import type { Subjects } from "../../shared/advice/imports/subject.ts";
import { importEdits, namesFreedBy } from "../../shared/advice/rewrites/import-edits.ts";
import { inOrder, insert, isEdited } from "../../shared/advice/rewrites/text-edits.ts";
import type { Edit } from "../../shared/host/helpers-line/edits.ts";
import { rangeOf } from "../../shared/host/parse.ts";
import { docsOf, fixOf, lintedFile, locationOf } from "../linted-file.ts";
import type { Context, LintedFile, Rule } from "../linted-file.ts";
import { isFragment, subjectsOf } from "../linted-project.ts";

const SEARCH: Search = { kinds: ["guard", "list", "in", "index", "cast", "entries"], isStrict: false };

/** No fix may rest on what was read a moment ago. */
function currentFindings(subjects: Subjects): Finding[] {
  const findings = findingsIn(subjects, SEARCH);
  const { project } = subjects;
  const origins = new Map(
    findings.flatMap(({ subject: { variable, imported } }) =>
      imported ? [[variable, imported.origin] as const] : [],
    ),
  );
  if ([...origins.values()].every((origin) => project.isCurrent(origin))) return findings;
  project.forget();
  return findingsIn(subjects, SEARCH);
}

function obstacleOf({ access, subject }: Finding): string | undefined {
  if (access?.obstacle || !access?.lacking?.length) return access?.obstacle;
  const namespace = [subject.variable, ...subject.members].slice(0, -1).join(".");
  return `${namespace || `"${subject.imported!.source}"`} exports them`;
}

class Reporter {
  /** The findings that `--fix` takes, each with its edits. */
  readonly #fixes = new Map<Finding, Edit[]>();

  constructor(
    readonly context: Context,
    readonly file: LintedFile,
    readonly subjects: Subjects,
    readonly findings: Finding[],
  ) {
    for (const finding of findings) {
      const [first] = finding.rewrites;
      if (first && !finding.state && !obstacleOf(finding) && !this.#caveatOf(finding))
        this.#fixes.set(finding, inOrder([...first.edits, ...(finding.keepsTypes ?? [])]));
    }
  }

  report(finding: Finding): void {
    const { use, subject, rewrites, state, access } = finding;
    const isBareCast = state === "bare" && access;
    if (rewrites.length === 0 && !isBareCast) return;
    const obstacle = obstacleOf(finding);
    const caveat = this.#caveatOf(finding);
    const data = {
      name: subject.declared.model.name,
      code: rewrites[0]?.title,
      helpers: access?.code,
      clause: obstacle ?? caveat,
    };
    const report = (messageId: string, more: Partial<TSESLint.ReportDescriptor<string>> = {}): void =>
      this.context.report({ ...more, loc: locationOf(this.file, rangeOf(use.node)), messageId, data });
    const fix = this.#fixes.get(finding);
    if (fix)
      return report("same", {
        fix: fixOf([...this.#withImports(finding, fix), ...this.#holdingBackLast(finding)]),
      });
    if (rewrites.length === 0) return report("unchecked");
    if (obstacle) return report("unreachable");
    const suggest = rewrites.map(({ title, edits, canThrow }) => ({
      messageId: canThrow ? "replaceOrThrow" : "replace",
      data: { code: title },
      fix: fixOf(this.#withImports(finding, edits)),
    }));
    report(
      state === "needless" ? "needless" : state ? "cast" : use.kind === "entries" ? "choices" : "different",
      { suggest },
    );
  }

  /** Why the first rewrite is no more than a suggestion. */
  #caveatOf({ rewrites, difference, typeRisk }: Finding): string | undefined {
    if (difference ?? typeRisk) return difference ?? typeRisk;
    const stranded = this.#freedBy(rewrites[0]?.edits ?? []).find((name) => !this.subjects.imports.has(name));
    return stranded && `${stranded} is then unused`;
  }

  #freedBy(edits: Edit[]): string[] {
    return isFragment(this.file) ? [] : namesFreedBy(this.subjects.code, edits);
  }

  #withImports({ wanted, use }: Finding, edits: Edit[]): Edit[] {
    return inOrder([...importEdits(this.subjects, wanted, this.#freedBy(edits), use.node.start!), ...edits]);
  }

  /**
   * Were all uses of a name fixed in one pass, none would be the last, which takes the import along. ESLint leaves a fix
   * for the next pass if an earlier one reaches up to it.
   */
  #holdingBackLast(finding: Finding): Edit[] {
    const all = [...this.#fixes.values()];
    const own = this.#fixes.get(finding)!;
    const starts = this.#freedBy(all.flat()).flatMap((name) => {
      const mentions = this.subjects.code.mentionsOf(name);
      const [previous, last] = all
        .filter((edits) => mentions.some(({ start }) => isEdited(start!, edits)))
        .slice(-2);
      return previous === own && last && last[0].start > own.at(-1)!.end ? last[0].start : [];
    });
    return starts.length > 0 ? [insert(Math.max(...starts), "")] : [];
  }
}

export const preferHelpers: Rule = {
  meta: {
    type: "suggestion",
    docs: {
      description: "Use an annotated enum's helpers in place of hand-written forms",
      url: docsOf("prefer-helpers"),
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages: {
      same: "{{name}} has helpers. Use {{code}}.",
      different: "{{name}} has helpers. Use {{code}}, but mind that {{clause}}.",
      unreachable: "{{name}} has helpers. Use {{code}}, once {{clause}}.",
      cast: "A cast to {{name}} checks nothing. Use {{code}}, but mind that it no longer lets bad input through.",
      unchecked:
        "A cast to {{name}} checks nothing. Test the value with {{helpers}}.is(…) first, or use {{helpers}}.parse(…), which throws for bad input.",
      needless: "The value is known to be a {{name}} here. Drop the cast.",
      choices: "This list can fall behind {{name}}. Use {{code}}, but mind that {{clause}}.",
      replace: "Use {{code}}.",
      replaceOrThrow: "Use {{code}}, which throws for bad input.",
    },
  },
  create: (context) => ({
    Program() {
      const file = lintedFile(context);
      const subjects = subjectsOf(file);
      if (!subjects) return;
      const findings = currentFindings(subjects);
      const reporter = new Reporter(context, file, subjects, findings);
      for (const finding of findings) reporter.report(finding);
    },
  }),
};
