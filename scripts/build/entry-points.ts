import { mkdirSync, readFileSync, writeFileSync } from "node:fs";

export interface EntryPoint {
  /** What follows `enumsmith/`, and empty for the package itself. */
  name: string;
  /** Its source file, without the extension. */
  source: string;
  esm: string;
  cjs: string;
}

const manifest = JSON.parse(readFileSync("package.json", "utf8")) as {
  exports: Record<string, string | { import: string; require: string }>;
  typesVersions: Record<string, Record<string, string[]>>;
};

/** The JavaScript that package.json exports. Each file lies in dist/esm where its source lies in the repository. */
export const ENTRY_POINTS: EntryPoint[] = Object.entries(manifest.exports).flatMap(([key, target]) =>
  typeof target === "string"
    ? []
    : {
        name: key.slice("./".length),
        source: target.import.slice("./dist/esm/".length, -".js".length),
        esm: target.import,
        cjs: target.require,
      },
);

/** Jest 27, webpack 4, browserify and older Metro ignore `exports`, and take `enumsmith/runtime` for a folder. */
export function writeResolverStubs(): void {
  for (const { name, cjs } of ENTRY_POINTS) {
    if (name === "") continue;
    const types = `.${cjs.replace(/js$/, "d.ts")}`;
    const stub = {
      // For the stub that shares its folder with source files.
      type: "module",
      main: `.${cjs}`,
      // TypeScript applies `typesVersions` only to a path inside the folder. No file needs to be there.
      types: "./index.d.ts",
      typesVersions: {
        "<4.9": { "*": [`.${manifest.typesVersions["<4.9"]["*"][0]}`] },
        "<5.3": { "*": [types.replace("/dist/", "/dist/ts4.9/")] },
        "*": { "*": [types] },
      },
    };
    mkdirSync(name, { recursive: true });
    writeFileSync(`${name}/package.json`, `${JSON.stringify(stub, null, 2)}\n`);
  }
}
