// Run in a process of its own, under a cap on memory and time: plans one oversized input as JavaScript and as Wasm.

import { plan } from "../../shared/core/plan.ts";
import { Source } from "../../shared/core/text/source.ts";
import { AWKWARD, REFUSED } from "./oversized.ts";
import { callPlugin, encodeFile, moduleOf } from "./wasm-driver.ts";

const text = { ...REFUSED, ...AWKWARD }[process.argv[2]]();
const { diagnostics, insertions } = plan(Object.assign(new Source(), { text }));
const { messages, memory } = callPlugin(moduleOf([], text.length), encodeFile(text));

console.log(
  JSON.stringify({
    codes: diagnostics.map(({ problem }) => problem.code),
    wasmCodes: messages.map((message) => /enumsmith\((.*?)\)/.exec(message)[1]),
    helpers: insertions.length,
    memory,
  }),
);
