// node defer-data.js plugin.wasm
//
// SWC makes an instance of the plugin for every file, and copies the module's data into it each time, even that of a
// passive segment. Code is shared, so the data moves into `loadData`, which a file without the tag never calls.
// This is JavaScript in a process of its own, since tsx takes ten seconds to load Binaryen.

import { readFileSync, writeFileSync } from "node:fs";
import binaryen from "assemblyscript/binaryen";

/** The name that asconfig.json gives to what sets the plugin's global variables. */
const START = "start";
/** Each call of `storeWords` takes this many, which keeps the code about as small as the data. */
const WORDS = 8;
const WORD_BYTES = 8;

/** @param {number} count */
const range = (count) => Array.from({ length: count }, (_, i) => i);

/**
 * With the features that AssemblyScript uses. Given more, Binaryen might write what SWC cannot read.
 * @param {Uint8Array} wasm
 */
function read(wasm) {
  const { BulkMemory, BulkMemoryOpt, MutableGlobals, NontrappingFPToInt, SignExt } = binaryen.Features;
  return binaryen.readBinaryWithFeatures(
    wasm,
    BulkMemory | BulkMemoryOpt | MutableGlobals | NontrappingFPToInt | SignExt,
  );
}

/** @param {binaryen.Module} module */
function importsOf(module) {
  return range(module.getNumFunctions())
    .map((i) => binaryen.getFunctionInfo(module.getFunctionByIndex(i)))
    .filter((info) => info.module);
}

/**
 * The state after the start function, which reads data and so cannot run in an instance that has none yet.
 * @param {Uint8Array} wasm
 * @returns {{ memory: BigInt64Array, globals: Map<string, number> }}
 */
function takeSnapshot(wasm) {
  const module = read(wasm);
  const names = range(module.getNumGlobals()).map((i) => {
    const { name, type } = binaryen.getGlobalInfo(module.getGlobalByIndex(i));
    if (type !== binaryen.i32) throw new Error("The SWC plugin has a global variable that is not an i32.");
    module.addGlobalExport(name, name);
    return name;
  });
  const imports = {};
  for (const { module: from, base } of importsOf(module)) {
    (imports[from] ??= {})[base] = () => {
      throw new Error(`The SWC plugin calls ${base} while it starts.`);
    };
  }
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(module.emitBinary()), imports);
  exports[START]();
  // SWC fills the heap before `loadData` runs, whose last words must not reach it.
  exports.__alloc(WORDS * WORD_BYTES);
  return {
    memory: new BigInt64Array(exports.memory.buffer),
    globals: new Map(names.map((name) => [name, exports[name].value])),
  };
}

/**
 * @param {binaryen.Module} module
 * @param {BigInt64Array} memory
 */
function defineLoadData(module, memory) {
  const { i32, i64, none } = binaryen;
  const stores = range(WORDS).map((i) =>
    module.i64.store(i * WORD_BYTES, 0, module.local.get(0, i32), module.local.get(i + 1, i64)),
  );
  const parameters = binaryen.createType([i32, ...range(WORDS).map(() => i64)]);
  module.addFunction("storeWords", parameters, none, [], module.block(null, stores));

  const calls = range(memory.length / WORDS).flatMap((i) => {
    const words = [...memory.subarray(i * WORDS, (i + 1) * WORDS)];
    if (words.every((word) => word === 0n)) return [];
    const address = module.i32.const(i * WORDS * WORD_BYTES);
    return module.call("storeWords", [address, ...words.map((word) => module.i64.const(word))], none);
  });
  const { name } = importsOf(module).find(({ base }) => base === "loadData");
  module.removeFunction(name);
  module.addFunction(name, none, none, [], module.block(null, calls));
}

/**
 * The same module, with no data segments and nothing to run at its start.
 * @param {Uint8Array} wasm
 */
function deferData(wasm) {
  const { memory, globals } = takeSnapshot(wasm);
  const module = read(wasm);
  for (const [name, value] of globals) {
    module.removeGlobal(name);
    module.addGlobal(name, binaryen.i32, true, module.i32.const(value));
  }
  module.removeExport(START);
  module.setMemory(memory.byteLength / 2 ** 16, -1);
  defineLoadData(module, memory);
  module.runPasses(["remove-unused-module-elements"]);
  if (!module.validate()) throw new Error("The SWC plugin is not valid once its data is deferred.");
  return module.emitBinary();
}

const [path] = process.argv.slice(2);
writeFileSync(path, deferData(readFileSync(path)));
