import { expect, test } from "vitest";
import { plan } from "../../shared/core/plan.ts";
import { Range, Source } from "../../shared/core/text/source.ts";

test("a shifted statement that starts on the enum's closing brace is not trusted", () => {
  const text = "/** @enumHelpers */ enum E { A } declare const EHelpers: 1;";
  const close = text.indexOf("}");
  const statements = [new Range(text.indexOf("enum E"), close + 1), new Range(close, text.length)];
  const { diagnostics } = plan(Object.assign(new Source(), { text, statements }));
  expect(diagnostics.map(({ problem }) => problem.code)).toEqual(["unsupported-host"]);
});
