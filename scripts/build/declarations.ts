import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { forOldTypeScript } from "./old-typescript.ts";

const { compilerOptions } = JSON.parse(readFileSync("tsconfig.json", "utf8")) as { compilerOptions: object };
const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, ".");

function write(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** Writes a declaration file at a path below dist/, and its copy for TypeScript 4.9 to 5.2. */
export function writeDeclaration(path: string, text: string): void {
  write(join("dist", path), text);
  write(join("dist/ts4.9", path), forOldTypeScript(text));
}

/** Writes the declarations of the entry points, and of the files that those mention, for both module formats. */
export function writeDeclarations(entries: string[]): void {
  const program = ts.createProgram([...entries, "shared/core/portable.d.ts"], {
    ...options,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
  });
  const reached = new Set(entries);
  for (const path of reached) {
    program.emit(program.getSourceFile(path), (_, text) => {
      // `tsc` rewrites `.ts` imports in JavaScript, but not in declarations.
      const rewritten = text.replace(/"(\.[^"]*)\.ts"/g, (_match, stem: string) => {
        reached.add(join(dirname(path), `${stem}.ts`));
        return `"${stem}.js"`;
      });
      for (const format of ["esm", "cjs"])
        writeDeclaration(join(format, path.replace(/\.ts$/, ".d.ts")), rewritten);
    });
  }
  write("dist/ts4.9/cjs/package.json", '{ "type": "commonjs" }\n');
  // An error inside a declaration file would be hidden by `skipLibCheck`. This one is at the import, and shows the name.
  write("dist/ts4.9/enumsmith-needs-typescript-4.9-or-later.d.ts", "// Not a module, on purpose.\n");
}
