import { reviewLines } from "../../shared/host/helpers-line/review.ts";
import { docsOf, fixOf, lintedFile, locationOf, messageOf, scriptsOf } from "../linted-file.ts";
import type { Rule } from "../linted-file.ts";

export const helpersLine: Rule = {
  meta: {
    type: "problem",
    docs: {
      description:
        "Keep each helpers line up to date, and report helpers that are used before they are defined",
      url: docsOf("helpers-line"),
    },
    fixable: "code",
    schema: [],
    messages: { diagnostic: "{{message}}" },
  },
  create: (context) => ({
    Program() {
      const file = lintedFile(context);
      const scripts = scriptsOf(file);
      if (scripts.length === 0) return;
      const { findings, edits } = reviewLines({
        path: file.path,
        text: file.sourceCode.text,
        scripts,
      });
      for (const { problem, range } of findings) {
        context.report({
          loc: locationOf(file, range),
          messageId: "diagnostic",
          data: { message: messageOf(context, problem) },
          // A file's lines share an import, so they are fixed together. Only the user can move their own code.
          fix: problem.code === "helpers-line" ? fixOf(edits) : undefined,
        });
      }
    },
  }),
};
