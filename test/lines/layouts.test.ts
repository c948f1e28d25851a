import { join } from "node:path";
import { expect, test } from "vitest";
import { parseSyntax } from "../../shared/host/parse.ts";
import { createRandom } from "../fuzz/random.ts";
import { inFolder } from "../support/paths.ts";
import { written } from "./support.ts";

const HEADERS = [
  "",
  "\ufeff",
  "#!/bin/sh\n",
  "'use client'\n",
  "'use client'; ",
  "// Copyright\n",
  "/* a */ ",
  "import a from './a'\n",
  "import a from 'a'; ",
];
const DECLARATIONS = [
  "export enum N { A }",
  "const enum N { A }",
  "const N = { A: 1 } as const",
  "export type N = 'a' | 1",
  "const N = ['a'] as const, otherN = 1",
];
const SEPARATORS = [
  "\n",
  "\n\n",
  ";\n",
  "; ",
  " ;\n",
  " // note\n",
  "; /* a\nb */ ",
  ";;\n",
  "\n;(f)()\n",
  ";\n[1].map(f);\n",
  "\n/** Doc. */\nf()\n",
];

const PLAIN = { "package.json": '{ "type": "module" }' };
const PROJECTS = [PLAIN, { ...PLAIN, "nuxt.config.ts": "" }];

/** The comments and statements that are not the tool's, without the semicolons that it may share with them. */
function ownCode(text) {
  const { program, comments } = parseSyntax(text, "ts");
  const codeOf = ({ start, end }) => text.slice(start, end);
  const statements = [...program.directives, ...program.body].map((node) =>
    codeOf(node).replace(/(\s|;|\/\/.*)+$/, ""),
  );
  return [...comments.map(codeOf), ...statements].filter(
    (code) => code && !/Helpers|enumsmith|PURE/.test(code),
  );
}

test.each(Array.from({ length: 4 }, (_, seed) => seed))(
  "lines come and go in any layout without harm, seed %i",
  (seed) =>
    inFolder(PROJECTS[seed % 2], (folder) => {
      const path = join(folder, "a.ts");
      const random = createRandom(seed);
      for (let run = 0; run < Number(process.env.RUNS ?? 25); run++) {
        const parts = ["X", "Y", "Z"].map(
          (name) =>
            `/** @enumHelpers */${random.pick([" ", "\n"])}${random.pick(DECLARATIONS).replaceAll("N", name)}${random.pick(SEPARATORS)}`,
        );
        const original = (random.pick(HEADERS) + parts.join("")).replaceAll(
          "\n",
          random.pick(["\n", "\r\n", "\r"]),
        );
        let text = original;
        for (let step = 0; step < 3; step++) {
          text = written(
            text.replace(/@enumHelpers( standalone)?/g, () =>
              random.pick(["@enumHelpers", "@enumHelpers standalone"]),
            ),
            path,
          );
          expect(ownCode(text), text).toEqual(ownCode(original));
        }
        text = written(text.replace(/@enumHelpers( standalone)?/g, "Helpers"), path);
        expect(ownCode(text), text).toEqual(ownCode(original));
        expect(text).not.toMatch(/enumsmith|[XYZ]Helpers/);
      }
    }),
);
