import { resolve } from "node:path";
import type { Edit } from "../../shared/host/helpers-line/edits.ts";
import { readModule } from "../imports/module.ts";
import { projectWith } from "../imports/project.ts";
import { fixOf, isFragment, optionsOf, scriptsOf } from "../linted-file.ts";
import type { Context, Rule } from "../linted-file.ts";
import { changeImport, isEdited, mentionsOf } from "../prefer/edits.ts";
import { findingsFor } from "../prefer/findings.ts";
import type { Finding } from "../prefer/findings.ts";
import { importOf, Subjects } from "../prefer/subject.ts";

/** Reports the findings about one variable. */
function report(context: Context, findings: Finding[]): void {
  const { sourceCode } = context;
  const { imported } = findings[0].subject;
  const mentions = imported ? mentionsOf(sourceCode, imported) : [];
  const seesAllMentions = !isFragment(context);
  const leavesUnused = (edits: Edit[]): boolean =>
    seesAllMentions && mentions.every((offset) => isEdited(offset, edits));
  const automatic = findings.filter(({ difference, access }) => !difference && !access.obstacle);

  for (const finding of findings) {
    const { node, subject, access, choices, difference } = finding;
    const withImport = (edits: Edit[]): Edit[] =>
      imported
        ? [...changeImport(sourceCode, imported, access.missing, leavesUnused(edits)), ...edits]
        : edits;
    const data = {
      name: subject.annotated.model.name,
      code: choices[0].title,
      clause: access.obstacle ?? difference,
    };
    if (access.obstacle) {
      context.report({ node, messageId: "unreachable", data });
    } else if (difference) {
      const suggest = choices.map(({ title, edits }) => ({
        messageId: "replace",
        data: { code: title },
        fix: fixOf(withImport(edits)),
      }));
      context.report({ node, messageId: "different", data, suggest });
    } else {
      const edits = withImport(choices[0].edits);
      // Were all fixed in one pass, none would be the last use, which takes the import along. ESLint leaves a fix
      // for the next pass if an earlier one reaches up to it.
      if (
        imported &&
        finding === automatic.at(-2) &&
        leavesUnused(automatic.flatMap((each) => each.choices[0].edits))
      ) {
        const { start } = automatic.at(-1)!.choices[0].edits[0];
        if (start > edits.at(-1)!.end) edits.push({ start, end: start, text: "" });
      }
      context.report({ node, messageId: "same", data, fix: fixOf(edits) });
    }
  }
}

export const preferHelpers: Rule = {
  meta: {
    type: "suggestion",
    docs: { description: "Use an annotated enum's helpers in place of hand-written forms" },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages: {
      same: "{{name}} has helpers. Use {{code}}.",
      different: "{{name}} has helpers. Use {{code}}, but mind that {{clause}}.",
      unreachable: "{{name}} has helpers. Use {{code}}, once {{clause}}.",
      replace: "Use {{code}}.",
    },
  },
  // Going from the file's few imports to their references is much cheaper than looking at every node.
  create: (context) => ({
    Program(program) {
      const { sourceCode, physicalFilename, cwd } = context;
      const path = resolve(cwd, physicalFilename);
      const project = projectWith(JSON.stringify(optionsOf(context)));
      project.enter(path);
      const own = readModule(scriptsOf(context));
      const subjects = new Subjects(project, path, own);
      for (const variable of sourceCode.scopeManager?.acquire(program, true)?.variables ?? []) {
        if (!own.values.has(variable.name) && !own.types.has(variable.name) && !importOf(variable)) continue;
        const findings = findingsFor(sourceCode, subjects, variable);
        if (findings.length > 0) report(context, findings);
      }
    },
  }),
};
