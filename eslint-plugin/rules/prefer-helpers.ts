import { readFileSync } from "node:fs";
import type { TSESLint } from "@typescript-eslint/utils";
import { findingsIn } from "../../shared/advice/findings.ts";
import type { Finding, Search } from "../../shared/advice/findings.ts";
import type { FileContext } from "../../shared/advice/imports/file-context.ts";
import { firstReason } from "../../shared/advice/reasons.ts";
import { importEdits, namesFreedBy } from "../../shared/advice/rewrites/import-edits.ts";
import { inOrder, insert, isEdited } from "../../shared/host/editing/edits.ts";
import type { Edit } from "../../shared/host/editing/edits.ts";
import { attempt } from "../../shared/host/files.ts";
import { rangeOf } from "../../shared/host/parse.ts";
import { docsOf, fixOf, lintedFile, locationOf } from "../linted-file.ts";
import type { Context, LintedFile, Rule } from "../linted-file.ts";
import { isFragment, fileContextOf } from "../linted-project.ts";

const SEARCH: Search = { kinds: ["guard", "list", "in", "index", "cast", "entries"], isStrict: false };

/** Whether a file that the findings rest on has changed since it was read. */
function areStale(findings: Finding[]): boolean {
  const files = new Set(
    findings.flatMap(({ resolved }) => resolved.imported?.origin.route.map(({ file }) => file) ?? []),
  );
  return [...files].some(({ path, text }) => attempt(() => readFileSync(path, "utf8")) !== text);
}

function analyze(file: LintedFile): { fileContext: FileContext; findings: Finding[] } | undefined {
  const fileContext = fileContextOf(file);
  return fileContext && { fileContext, findings: findingsIn(fileContext, SEARCH) };
}

/** What has to be true before the rewrites can be made. The rule cannot edit a barrel. */
function blockerOf({ reasons, access, resolved }: Finding): string | undefined {
  const blocker = firstReason(reasons, "blocker");
  if (blocker || !access?.barrels.length) return blocker;
  const namespace = [resolved.variable, ...resolved.members].slice(0, -1).join(".");
  return `${namespace || `"${resolved.imported!.source}"`} exports the helpers`;
}

/** The id of a message that comes with suggestions. */
function suggestingMessage(finding: Finding, caveat: string | undefined): string {
  if (finding.kind === "entries") return finding.coverage!.missing.length > 0 ? "incomplete" : "choices";
  if (finding.kind !== "cast") return "different";
  if (finding.state === "needless") return caveat ? "nearlyNeedless" : "needless";
  return caveat ? "differentCast" : "cast";
}

/** The ways in which `--fix` could rewrite a finding, the best first. */
function possibleFixes(finding: Finding): Edit[][] {
  const [rewrite] = finding.rewrites;
  if (!rewrite || finding.kind === "cast" || finding.reasons.length > 0 || blockerOf(finding)) return [];
  if (finding.kind !== "guard") return [rewrite.edits];
  const { returnType = [], keepingCast } = finding;
  return [[...rewrite.edits, ...returnType], ...(keepingCast ? [keepingCast] : [])];
}

class Reporter {
  /** The findings that `--fix` takes, each with its edits. */
  readonly #fixes = new Map<Finding, Edit[]>();
  /** For some of those edits, an offset that they are to reach up to. */
  readonly #reach = new Map<Edit[], number>();

  constructor(
    readonly context: Context,
    readonly file: LintedFile,
    readonly fileContext: FileContext,
    findings: Finding[],
  ) {
    for (const finding of findings) {
      const edits = possibleFixes(finding).find((candidate) => !this.#strandedBy(candidate, finding));
      if (edits) this.#fixes.set(finding, inOrder(edits));
    }
    this.#holdBackLastUses();
  }

  report(finding: Finding): void {
    const { node, resolved, rewrites, access } = finding;
    const state = finding.kind === "cast" ? finding.state : undefined;
    const isBareCast = state === "bare" && access;
    if (rewrites.length === 0 && !isBareCast) return;
    const blocker = blockerOf(finding);
    const caveat = this.#caveatOf(finding);
    const data = {
      name: resolved.declared.model.name,
      code: rewrites[0]?.title,
      helpers: access?.code,
      clause: blocker ?? caveat,
      missing: finding.kind === "entries" ? finding.coverage?.missing.join(", ") : undefined,
    };
    const report = (messageId: string, more: Partial<TSESLint.ReportDescriptor<string>> = {}): void =>
      this.context.report({ ...more, loc: locationOf(this.file, rangeOf(node)), messageId, data });
    const fix = this.#fixes.get(finding);
    if (fix) {
      const reach = this.#reach.has(fix) ? [insert(this.#reach.get(fix)!, "")] : [];
      return report("same", { fix: fixOf([...this.#withImports(finding, fix), ...reach]) });
    }
    if (rewrites.length === 0) return report("unchecked");
    if (blocker) return report("unreachable");
    const suggest = rewrites.map(({ title, edits, canThrow }) => ({
      messageId: state === "needless" ? "dropCast" : canThrow ? "replaceOrThrow" : "replace",
      data: { code: title },
      fix: fixOf(this.#withImports(finding, edits)),
    }));
    report(suggestingMessage(finding, caveat), { suggest });
  }

  /** Why the first rewrite is no more than a suggestion. */
  #caveatOf(finding: Finding): string | undefined {
    const { rewrites, reasons } = finding;
    const reason = firstReason(reasons, "behavior") ?? firstReason(reasons, "type");
    if (reason) return reason;
    const stranded = this.#strandedBy(rewrites[0]?.edits ?? [], finding);
    return stranded && `${stranded} is then unused`;
  }

  /** A name of the file's own that the edits leave unused. The declaration itself is used by its helpers. */
  #strandedBy(edits: Edit[], { resolved: { declared, imported } }: Finding): string | undefined {
    return this.#freedBy(edits).find(
      (name) => !this.fileContext.imports.has(name) && (!!imported || name !== declared.model.name),
    );
  }

  #freedBy(edits: Edit[]): string[] {
    return isFragment(this.file) ? [] : namesFreedBy(this.fileContext.code, edits);
  }

  #withImports({ needs }: Finding, edits: Edit[]): Edit[] {
    return inOrder([...importEdits(this.fileContext, needs, this.#freedBy(edits), edits), ...edits]);
  }

  /**
   * Were all uses of a name fixed in one pass, none would be the last, which takes the import along. ESLint leaves a fix
   * for the next pass if an earlier one reaches up to it.
   */
  #holdBackLastUses(): void {
    const all = [...this.#fixes.values()];
    for (const name of this.#freedBy(all.flat())) {
      if (this.fileContext.own.names.includes(name) && !this.fileContext.own.aliases.has(name)) continue;
      const mentions = this.fileContext.code.mentionsOf(name);
      const [previous, last] = all
        .filter((edits) => mentions.some(({ start }) => isEdited(start!, edits)))
        .slice(-2);
      if (last && last[0].start > previous.at(-1)!.end)
        this.#reach.set(previous, Math.max(last[0].start, this.#reach.get(previous) ?? 0));
    }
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
      different: "{{name}} has helpers. Use {{code}}. Note that {{clause}}.",
      unreachable: "{{name}} has helpers. You can use {{code}} once {{clause}}.",
      cast: "A cast to {{name}} checks nothing. Use {{code}}, which gives undefined for bad input.",
      differentCast:
        "A cast to {{name}} checks nothing. Use {{code}}, which gives undefined for bad input. Note that {{clause}}.",
      unchecked:
        "A cast to {{name}} checks nothing. Test the value with {{helpers}}.is(…) first, or use {{helpers}}.parse(…), which throws for bad input.",
      needless: "The helpers of {{name}} have checked this value. Remove the cast.",
      nearlyNeedless:
        "The helpers of {{name}} have checked this value. Remove the cast. Note that {{clause}}.",
      incomplete: "This list of {{name}} lacks {{missing}}. Use {{code}}. Note that {{clause}}.",
      choices:
        "Nothing checks that this list has every member of {{name}}. Use {{code}}. Note that {{clause}}.",
      dropCast: "Remove the cast.",
      replace: "Use {{code}}.",
      replaceOrThrow: "Use {{code}}, which throws for bad input.",
    },
  },
  create: (context) => ({
    Program() {
      const file = lintedFile(context);
      let analysis = analyze(file);
      if (analysis && areStale(analysis.findings)) analysis = analyze(file);
      if (!analysis) return;
      const { fileContext, findings } = analysis;
      const reporter = new Reporter(context, file, fileContext, findings);
      for (const finding of findings) reporter.report(finding);
    },
  }),
};
