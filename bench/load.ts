import { bundle, compile } from "./compile.ts";
import { sampleEnum, sourceOf, times } from "./enums.ts";
import { pairedRatio } from "./measure.ts";

let loads = 0;

/** Parses and runs a bundle afresh each time, as a page or a server does when it starts. */
function starter(source: string): () => unknown {
  const code = bundle(compile(source), { format: "iife", globalName: "app", minify: true });
  return () => new Function(`${code}\nreturn app; // ${loads++}`)();
}

export async function loadSpeedup(): Promise<number> {
  const samples = times(1000, (i) => sampleEnum(`E${i}`, i % 2 ? "consecutive" : "strings", 8));
  const annotated = samples.map((sample) => sourceOf(sample, "")).join("");
  const wrapped = samples.map(
    (sample) => `${sourceOf(sample, undefined)}export const ${sample.name}Helpers = Enum(${sample.name});\n`,
  );
  const [ours, theirs] = [
    starter(annotated),
    starter(`import { Enum } from "enum-plus";\n${wrapped.join("")}`),
  ];
  return pairedRatio(ours, theirs, 10);
}
