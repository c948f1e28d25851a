import { parse } from "@babel/parser";
import type { ParseError, ParserPlugin } from "@babel/parser";
import type { Comment, Node, Program } from "@babel/types";
import { syntaxError } from "../core/diagnostics/catalogue/hosts.ts";
import { Diagnostic } from "../core/diagnostics/report.ts";
import { plan } from "../core/plan.ts";
import type { Plan } from "../core/plan.ts";
import { GuessingLexer } from "../core/syntax/guessing-lexer.ts";
import { Range, Source } from "../core/text/source.ts";
import type { Language } from "./file-names.ts";
import type { ScriptBlock } from "./script-blocks.ts";
import { walk } from "./walk.ts";

export type { Language };

/** What a caller knows about a file that its name does not tell. */
export interface Hints {
  language?: Language;
  /** It is loaded as CommonJS unless it has module syntax. */
  isCommonJs?: boolean;
  /** The plan needs no generated code. */
  checksOnly?: boolean;
}

export interface Syntax {
  program: Program;
  comments: Comment[];
}

export interface ParsedFile extends Syntax {
  language: Language;
  source: Source;
  plan: Plan;
  /** Where the script is, if the file is a component. */
  block?: ScriptBlock;
}

const PROPOSALS: ParserPlugin[] = [
  "decoratorAutoAccessors",
  "deferredImportEvaluation",
  "deprecatedImportAssert",
  "sourcePhaseImports",
];

/** In tokens. It takes more than this to nest deeper than the parser can follow. */
const LARGE_GROUP = 500;

export function languageOf(fileName: string): Language {
  if (/\.[cm]?tsx$/.test(fileName)) return "tsx";
  return /\.[cm]?ts$/.test(fileName) ? "ts" : "jsx";
}

export function isTypeScript(language: Language): boolean {
  return language === "ts" || language === "tsx";
}

export function rangeOf(node: Node | Comment): Range {
  return new Range(node.start!, node.end!);
}

function parseWith(text: string, language: Language, decorators: ParserPlugin): Syntax {
  const plugins = [...PROPOSALS, decorators];
  if (isTypeScript(language)) plugins.push("typescript");
  if (language !== "ts") plugins.push("jsx");
  const { program, comments, errors } = parse(text, {
    plugins,
    sourceType: "unambiguous",
    attachComment: false,
    // A redeclaration, a top-level `return` and the like leave the tree whole, and are the compiler's to judge.
    errorRecovery: true,
  });
  // After this error the parser guesses where statements end.
  const guess = errors?.find(({ reasonCode }) => reasonCode === "MissingSemicolon");
  if (guess) throw guess;
  return { program, comments: comments ?? [] };
}

function parseWithEitherDecorators(text: string, language: Language): Syntax {
  try {
    return parseWith(text, language, "decorators-legacy");
  } catch (error) {
    // Neither grammar holds the other: only the first has `@a().b`, and only the second `@a [key]() {}`.
    try {
      return parseWith(text, language, "decorators");
    } catch {
      throw error;
    }
  }
}

/** The text with its large blocks, objects and arrays emptied. Its top-level statements stay where they are. */
function withoutLargeGroups(text: string, language: Language): string {
  const tokens = new GuessingLexer(text, [], language !== "ts").run();
  let result = "";
  for (let i = 0; i < tokens.list.length; i++) {
    const { end, last } = tokens.at(i);
    if (last - i < LARGE_GROUP || !tokens.isAny(i, "{[")) continue;
    result = (result + text.slice(result.length, end)).padEnd(tokens.at(last).start);
    i = last;
  }
  return result + text.slice(result.length);
}

/** Throws the parser's error if the text has no usable tree. */
export function parseSyntax(text: string, language: Language): Syntax {
  // The parser takes a shebang only at the very start.
  const code = text.startsWith("\ufeff#!") ? ` //${text.slice(3)}` : text;
  try {
    return parseWithEitherDecorators(code, language);
  } catch (error) {
    // The parser recurses, and generated code can nest deeper than the stack allows.
    if (error instanceof RangeError)
      return parseWithEitherDecorators(withoutLargeGroups(code, language), language);
    throw error;
  }
}

function literalsIn(program: Program): Range[] {
  const literals: Range[] = [];
  walk(program, (node) => {
    if (/^(JSXText|(String|RegExp|Directive)Literal)$/.test(node.type)) literals.push(rangeOf(node));
    return true;
  });
  return literals;
}

function failureOf(error: unknown): Diagnostic {
  const { message, pos = 0 } = error as Error & Partial<ParseError>;
  const detail = error instanceof RangeError ? "It is nested too deeply" : message;
  return new Diagnostic(syntaxError(detail.replace(/[.:]?( \(\d+:\d+\))?$/, "")), new Range(pos, pos));
}

/** Plans a file for a host that has no syntax tree to offer. */
export function parseAndPlan(fileName: string, text: string, options: object, hints: Hints = {}): ParsedFile {
  const language = hints.language ?? languageOf(fileName);
  const source = new Source();
  source.fileName = fileName;
  source.text = text;
  source.options = JSON.stringify(options);
  source.isCommonJs = hints.isCommonJs ?? false;
  source.checksOnly = hints.checksOnly ?? false;
  let syntax: Syntax;
  let failure: Diagnostic | null = null;
  try {
    syntax = parseSyntax(text, language);
  } catch (error) {
    syntax = parseSyntax("", language);
    failure = failureOf(error);
  }
  source.statements = syntax.program.body.map(rangeOf);
  source.literals = literalsIn(syntax.program);
  return { ...syntax, language, source, plan: plan(source, failure) };
}
