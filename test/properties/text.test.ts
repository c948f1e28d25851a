import fc from "fast-check";
import { expect, test } from "vitest";
import { run } from "../support/execute.ts";
import { adapters } from "../support/hosts.ts";
import { ascii, SEEDED } from "./arbitraries.ts";

const unit = fc.oneof(
  fc.constantFrom(..."\"'`\\ @*/=\n\u2028", "${x}", "</script>", "__proto__", "*/", " @label "),
  fc.nat(0xffff).map((code) => String.fromCharCode(code)),
);

test.each(adapters)(
  "any text, written as a JSON string, reaches the output of $name as data",
  async (host) => {
    const texts = [...new Set(fc.sample(fc.string({ unit }), { ...SEEDED, numRuns: SEEDED.numRuns * 5 }))];
    const members = texts
      .map(ascii)
      .map(
        (text, i) =>
          `/** @label ${text} @text ${text} @description ${text} @meta key=${text} */\nM${i} = ${text}`,
      );
    const { EHelpers: H } = await run(host, `/** @enumHelpers */ export enum E {\n${members.join(",\n")} }`);
    expect(
      H.members.map((m) => [m.value, m.label, m.text, m.description, m.meta.key, H.parse(m.text)]),
    ).toEqual(texts.map((text) => Array(6).fill(text)));
  },
);
