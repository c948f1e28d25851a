import { run } from "./run.ts";

export async function buildWasm(): Promise<void> {
  await run("assemblyscript/bin/asc.js", "--config swc-plugin/asconfig.json");
  await run("./defer-data.js", "dist/enumsmith.wasm");
}
