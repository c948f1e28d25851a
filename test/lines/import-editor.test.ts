import { expect, test } from "vitest";
import { applyEdits, inOrder } from "../../shared/host/editing/edits.ts";
import { editImports } from "../../shared/host/editing/import-editor.ts";
import { Script } from "../../shared/host/editing/script.ts";
import { parseAndPlan } from "../../shared/host/parse.ts";

const choices = { source: "enumsmith", specifier: "choices" };
const CHOICES = 'import { choices } from "enumsmith";';
const helpers = { source: "./e", specifier: "H", after: ["E"] };

test.each([
  ["a removed neighbour gives up its line", 'import a from "a";', { add: [choices], remove: ["a"] }, CHOICES],
  [
    "a neighbour with side effects stays",
    'import a from "a";',
    { add: [choices], remove: ["a"], mustLoad: () => true },
    `import "a";\n${CHOICES}`,
  ],
  [
    "a single package counts as sorted",
    'import r from "react";\n\nimport e from "./e";',
    { add: [choices] },
    `${CHOICES}\nimport r from "react";\n\nimport e from "./e";`,
  ],
  [
    "an alias is not a package",
    'import a from "a";\nimport b from "@app/b";',
    { add: [choices], isAlias: (source) => source === "@app/b" },
    `import a from "a";\n${CHOICES}\nimport b from "@app/b";`,
  ],
  [
    "a name gets a line of its own in a broken list",
    'import {\n  E, // why\n  z,\n} from "./e";',
    { add: [helpers], markAsType: ["z"] },
    'import {\n  E,\n  H, // why\n  type z,\n} from "./e";',
  ],
  [
    "a value does not join an import of types",
    'import type { E } from "./e";',
    { add: [helpers] },
    'import type { E } from "./e";\nimport { H } from "./e";',
  ],
  ["a default import stays alone", 'import D, { E } from "./e";', { remove: ["E"] }, 'import D from "./e";'],
  [
    "a default import goes alone",
    'import D, { E } from "./e";',
    { add: [helpers], remove: ["D", "E"] },
    'import { H } from "./e";',
  ],
])("%s", (_, before, changes, after) => {
  const text = `${before}\nf();\n`;
  const script = new Script(parseAndPlan("a.ts", text, {}), text);
  editImports(script, { add: [], remove: [], ...changes });
  expect(applyEdits(text, inOrder(script.edits))).toBe(`${after}\nf();\n`);
});
