import { readFileSync, writeFileSync } from "node:fs";
import { mergeData } from "./merge-data.ts";
import { run } from "./run.ts";

export async function buildWasm(): Promise<void> {
  await run("assemblyscript/bin/asc.js", "--config swc-plugin/asconfig.json");
  writeFileSync("dist/enumsmith.wasm", mergeData(readFileSync("dist/enumsmith.wasm")));
}
