import { reviewLines } from "../../shared/host/helpers-line/review.ts";
import { fixOf, locationOf, scriptsOf } from "../linted-file.ts";
import type { Rule } from "../linted-file.ts";

export const helpersLine: Rule = {
  meta: {
    type: "problem",
    docs: { description: "Keep each helpers line as `enumsmith types` writes it" },
    fixable: "code",
    schema: [],
    messages: { diagnostic: "{{message}}" },
  },
  create: (context) => ({
    Program() {
      const scripts = scriptsOf(context);
      if (scripts.length === 0) return;
      const { findings, edits } = reviewLines({
        path: context.filename,
        text: context.sourceCode.text,
        scripts,
      });
      for (const { problem, range } of findings) {
        context.report({
          loc: locationOf(context, range),
          messageId: "diagnostic",
          data: { message: problem.message },
          // A file's lines share an import, so they are mended together.
          fix: fixOf(edits),
        });
      }
    },
  }),
};
