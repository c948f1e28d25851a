import { bundle, compile } from "./compile.ts";
import { sampleEnum, sourceOf, times } from "./enums.ts";
import { pairedRatio } from "./measure.ts";
import { atLeast } from "./report.ts";
import type { Target } from "./report.ts";

let loads = 0;

/** Parses and runs a bundle afresh each time, as a page or a server does when it starts. */
function starter(source: string): () => unknown {
  const code = bundle(compile(source), { format: "iife", globalName: "app", minify: true });
  return () => new Function(`${code}\nreturn app; // ${loads++}`)();
}

export async function loadTarget(): Promise<Target> {
  const samples = times(1000, (i) => sampleEnum(`E${i}`, i % 2 ? "dense" : "string", 8));
  const annotated = samples.map((sample) => sourceOf(sample, "")).join("");
  const wrapped = samples.map(
    (sample) => `${sourceOf(sample, undefined)}export const ${sample.name}Helpers = Enum(${sample.name});\n`,
  );
  const [ours, theirs] = [
    starter(annotated),
    starter(`import { Enum } from "enum-plus";\n${wrapped.join("")}`),
  ];
  return atLeast("loading 1,000 enums, over enum-plus", 2, [await pairedRatio(ours, theirs, 5)]);
}
