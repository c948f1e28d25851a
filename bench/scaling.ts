import { plan } from "../shared/core/plan.ts";
import { Source } from "../shared/core/text/source.ts";
import { require } from "./compile.ts";
import { times } from "./enums.ts";
import { pairedRatio } from "./measure.ts";
import { formatRatio } from "./report.ts";
import type { Table } from "./report.ts";

const { callPlugin, encodeFile, moduleOf } = require("../test/support/wasm-driver.ts");

function enums(count: number, size: number): string {
  const members = times(size, (i) => `  /** @label Member ${i} */\n  Member${i} = ${i},\n`).join("");
  return times(count, (i) => `/** @enumHelpers text=kebab */\nexport enum E${i} {\n${members}}\n`).join("");
}

function inWasm(text: string): () => { memory: number } {
  const [program, file] = [moduleOf([], text.length), encodeFile(text)];
  return () => callPlugin(program, file);
}

function inJavaScript(text: string): () => unknown {
  return () => plan(Object.assign(new Source(), { text }));
}

/** Without a host, whose own time would hide the plugin's. */
export async function scaling(): Promise<Table> {
  const pairs = [
    [enums(1, 500), enums(1, 5000)],
    [enums(50, 8), enums(500, 8)],
  ];
  const ratios: number[] = [];
  for (const make of [inJavaScript, inWasm]) {
    for (const pair of pairs) {
      const [small, large] = pair.map(make);
      ratios.push(10 * (await pairedRatio(() => times(10, small), large, 3)));
    }
  }
  const memory = pairs.map(([small, large]) => inWasm(large)().memory / inWasm(small)().memory);
  return [
    ["Ten times the annotated members or enums", "Ratio"],
    ["Time, at most", formatRatio(Math.max(...ratios))],
    ["Memory of the SWC plugin, at most", formatRatio(Math.max(...memory))],
  ];
}
