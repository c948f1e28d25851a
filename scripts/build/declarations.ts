import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";

const { compilerOptions } = JSON.parse(readFileSync("tsconfig.json", "utf8")) as { compilerOptions: object };
const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, ".");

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
      for (const format of ["esm", "cjs"]) {
        const target = join("dist", format, path.replace(/\.ts$/, ".d.ts"));
        mkdirSync(dirname(target), { recursive: true });
        writeFileSync(target, rewritten);
      }
    });
  }
}
