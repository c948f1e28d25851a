// A setup file. From here on, the runtime and the library load as an app's compiler would lower them to ES5.

import { readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { expect } from "vitest";
import { require, root } from "../../support/paths.ts";

const loose = process.env.ES5_MODE === "loose";

const COMPILERS = {
  Babel: (source) =>
    require("@babel/core").transformSync(source, {
      configFile: false,
      babelrc: false,
      presets: [[require.resolve("@babel/preset-env"), { targets: "ie 11", modules: "commonjs", loose }]],
    }),
  SWC: (source) =>
    require("@swc/core").transformSync(source, {
      swcrc: false,
      module: { type: "commonjs" },
      jsc: { loose },
      // SWC's stand-in for `typeof` reads a property, so it throws for the revoked proxies that some tests pass.
      env: { targets: "ie 11", exclude: ["transform-typeof-symbol"], loose },
    }),
};

const [cjs, esm] = ["cjs", "esm"].map((format) => join(root, "dist", format, "shared"));

// Setup files run again for each test file of a worker.
if (!require.cache[require.resolve("enumsmith")]) {
  const loadAsUsual = require.extensions[".js"];
  require.extensions[".js"] = (module, path) => {
    if (!path.startsWith(cjs + sep)) return loadAsUsual(module, path);
    // The ES modules have the newer syntax, and are what bundlers take.
    const source = readFileSync(join(esm, relative(cjs, path)), "utf8");
    module._compile(COMPILERS[process.env.ES5_COMPILER](source).code, path);
  };
}

const { EnumParseError } = await import("../../../shared/library/index.ts");
expect(EnumParseError).toBe(require("enumsmith").EnumParseError);
expect(String(EnumParseError)).toMatch(/^function/);
