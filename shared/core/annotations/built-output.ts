// Compilers and bundlers keep doc comments, so a built library still has its annotations. They must be left alone,
// whether its helpers were kept or shaken out.

import { Outline } from "../syntax/outline.ts";
import { isEnumKeyword, literalText, nameAt } from "../syntax/token-patterns.ts";
import { TokenKind, Tokens } from "../syntax/tokens.ts";
import { LIBRARY_MODULE, RUNTIME_MODULE } from "../text/module-names.ts";
import { isJavaScriptFile } from "../text/source.ts";
import { Options } from "./options.ts";
import { Target, TargetKind } from "./targets.ts";

/** The signs that a file is the output of a build. */
export class BuiltOutput {
  /** The enums whose generated helpers the text holds. */
  generated: Set<string> = new Set<string>();
  /** The remaining signs are looked for only in JavaScript. */
  names: Set<string> = new Set<string>();
  /** A bundler's own comments, or the import of the runtime that it left behind. */
  hasBundlerMarks: boolean = false;
  /** Bundlers gather their exports apart from the declarations. Compilers of single files do not. */
  hasGatheredExports: boolean = false;
  hasOwnExports: boolean = false;
  importsLibrary: boolean = false;
  /** As in `(0, enumsmith.helpersFor)(E)`. */
  hasCompiledCall: boolean = false;

  constructor(
    public tokens: Tokens,
    outline: Outline,
    fileName: string,
  ) {
    const isJavaScript = isJavaScriptFile(fileName);
    for (let i: i32 = 0; i < tokens.list.length; i++) {
      if (tokens.is(i, "enumsmith")) this.noteSpec(i);
      if (isJavaScript) this.noteToken(i);
    }
    for (let i: i32 = 0; isJavaScript && i < tokens.comments.length; i++) {
      const start = tokens.comments[i].start;
      if (tokens.text.startsWith("//#endregion", start) || tokens.text.startsWith("/******/", start)) {
        this.hasBundlerMarks = true;
      }
    }
    for (let i: i32 = 0; i < outline.declarations.length; i++) {
      if (outline.declarations[i].isExported) this.hasOwnExports = true;
    }
  }

  /** `enumsmith: 1, name: "E"` */
  noteSpec(index: i32): void {
    const tokens = this.tokens;
    if (
      !tokens.is(index + 1, ":") ||
      tokens.kindAt(index + 2) != TokenKind.Number ||
      !tokens.is(index + 4, "name")
    )
      return;
    const name = literalText(tokens, index + 6);
    if (name !== null) this.generated.add(name);
  }

  noteToken(index: i32): void {
    const tokens = this.tokens;
    if (tokens.kindAt(index) == TokenKind.Name) this.names.add(nameAt(tokens, index));
    const string = tokens.kindAt(index) == TokenKind.String ? literalText(tokens, index) : null;
    if (string == LIBRARY_MODULE) this.importsLibrary = true;
    if (string == RUNTIME_MODULE) this.hasBundlerMarks = true;
    if (tokens.is(index, "helpersFor") && tokens.is(index + 1, ")")) this.hasCompiledCall = true;
    // Compilers write this mark with double quotes. Rollup's has single ones.
    if (tokens.is(index, '"__esModule"')) this.hasOwnExports = true;
    const isList = tokens.is(index, "export") && tokens.is(index + 1, "{");
    const isAssigned = tokens.is(index, "exports") && tokens.is(index + 1, ".") && tokens.is(index + 3, "=");
    if (isList || isAssigned) this.hasGatheredExports = true;
  }

  /** Whether a build has already dealt with the annotation that has these options and this target. */
  isDone(target: Target, options: Options): boolean {
    // Tools move comments and rename objects, so beside generated helpers only an `enum` can still be to do.
    if (isEnumKeyword(this.tokens, target.keyword)) return this.generated.has(target.name);
    if (this.generated.size > 0) return true;
    const isDefinition = target.kind == TargetKind.Definition;
    if (options.standalone && this.names.has("helpersFor")) {
      if (!isDefinition || this.hasCompiledCall || !this.importsLibrary) return true;
    }
    // Helpers that a bundle neither exports nor uses have been shaken out.
    if (this.names.has(options.helpersNameOf(target.name))) return false;
    const isBundle = this.hasBundlerMarks && !this.hasOwnExports;
    if (isBundle || !this.hasGatheredExports || this.hasOwnExports) return isBundle;
    // A new standalone line has yet to be written, unless a bundler has renamed the object.
    return options.standalone && isDefinition ? target.name.includes("$") : target.nameToken >= 0;
  }
}
