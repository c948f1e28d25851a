import { compileFunction } from "node:vm";
import { require } from "./paths.ts";
import { showDiagnostics } from "./read-diagnostics.ts";

/** Runs CommonJS code and returns its exports. `modules` stands in for its relative imports. */
export function execute(code, modules = {}) {
  const module = { exports: {} };
  const load = (name) => modules[name] ?? require(name);
  compileFunction(code, ["module", "exports", "require"])(module, module.exports, load);
  return module.exports;
}

/** Compiles a source that has no errors, runs it, and returns its exports. */
export async function run(host, source, settings = {}) {
  const { code, diagnostics } = await host.compile(source, settings);
  if (code === undefined)
    throw new Error(`${host.name} refused the source:\n${showDiagnostics(diagnostics)}`);
  return execute(code, settings.modules);
}

export function isHelpers(value) {
  return typeof value?.tryParse === "function";
}

/** Everything that a helpers object says, as data that can be compared. */
export function describeHelpers(H) {
  const texts = H.members.flatMap(({ name, text, label }) => [name, text, label, text.toUpperCase()]);
  return {
    keys: Object.keys(H),
    data: [H.enumName, H.names, H.values, H.count, H.members, { ...H.byName }, H.defaultValue, H.all],
    written: H.values.map((value) => [H.is(value), H.nameOf(value), H.label(value), H.format(value)]),
    parsed: [...H.names, ...texts].map((text) => H.tryParse(text)),
  };
}
