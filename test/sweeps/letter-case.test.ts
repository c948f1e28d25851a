import { expect, test } from "vitest";
import { ascii } from "../properties/arbitraries.ts";
import { run } from "../support/execute.ts";
import { babel, swc } from "../support/hosts.ts";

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
