import fc from "fast-check";
import { expect, test } from "vitest";
import { run } from "../support/execute.ts";
import { adapters, babel, swc } from "../support/hosts.ts";
import { SEEDED } from "./arbitraries.ts";

const unit = fc.oneof(
  fc.constantFrom(..."\"'`\\ @*/=\n\u2028", "${x}", "</script>", "__proto__", "*/", " @label "),
  fc.nat(0xffff).map((code) => String.fromCharCode(code)),
);
const ascii = (text) =>
  JSON.stringify(text).replace(/[^ -~]|\//g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);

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

test.each(["text=lower labels=title", "text=constant labels=sentence"])(
  "Wasm and JavaScript change case alike, with %s",
  async (options) => {
    const letters = Array.from({ length: 0x10000 - 0xa0 }, (_, i) => String.fromCharCode(0xa0 + i)).filter(
      (letter, i) => letter.toLowerCase() !== letter.toUpperCase() || i % 97 === 0,
    );
    const members = letters.map((letter, i) => ascii(`${letter}a${letter}${letter}_${i}_A${letter}`));
    const source = `/** @enumHelpers ${options} */ export enum E { ${members} }`;
    expect((await run(swc, source)).EHelpers.members).toEqual((await run(babel, source)).EHelpers.members);
  },
);
