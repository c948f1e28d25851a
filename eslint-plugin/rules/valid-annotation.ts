import { docsOf, fixOf, lintedFile, locationOf, messageOf, scriptsOf } from "../linted-file.ts";
import type { Rule } from "../linted-file.ts";

export const validAnnotation: Rule = {
  meta: {
    type: "problem",
    docs: {
      description: "Report the errors and warnings that the build would report",
      url: docsOf("valid-annotation"),
    },
    hasSuggestions: true,
    schema: [],
    messages: { diagnostic: "{{message}}", fix: "{{title}}" },
  },
  create: (context) => ({
    Program() {
      const file = lintedFile(context);
      for (const { problem, range, fix } of scriptsOf(file).flatMap(({ plan }) => plan.diagnostics)) {
        context.report({
          loc: locationOf(file, range),
          messageId: "diagnostic",
          data: { message: messageOf(context, problem) },
          suggest: fix && [
            { messageId: "fix", data: { title: fix.title }, fix: fixOf([{ ...fix.range, text: fix.text }]) },
          ],
        });
      }
    },
  }),
};
