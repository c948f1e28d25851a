import type { Comment, ParserOptions, Program } from "oxc-parser";
import { syntaxError } from "../core/diagnostics/catalogue/hosts.ts";
import { plan, Plan } from "../core/plan.ts";
import { Diagnostic } from "../core/diagnostics/report.ts";
import { Range, Source } from "../core/text/source.ts";
import { walk } from "./walk.ts";

export interface ParsedFile {
  program: Program;
  comments: Comment[];
  source: Source;
  plan: Plan;
}

function languageOf(fileName: string): ParserOptions["lang"] {
  if (fileName.endsWith(".tsx")) return "tsx";
  return /\.[cm]?ts$/.test(fileName) ? "ts" : "jsx";
}

function literalsIn(program: Program): Range[] {
  const literals: Range[] = [];
  walk(program, (node) => {
    const isLiteral = node.type === "JSXText" || (node.type === "Literal" && /^["'/]/.test(node.raw ?? ""));
    if (isLiteral) literals.push(new Range(node.start, node.end));
    return !isLiteral;
  });
  return literals;
}

/** Plans a file for a host that has no syntax tree to offer. The parser is native, so it loads only when needed. */
export async function parseAndPlan(fileName: string, text: string, options: object): Promise<ParsedFile> {
  const { parseSync } = await import("oxc-parser");
  const { program, comments, errors } = parseSync(fileName, text, {
    lang: languageOf(fileName),
    sourceType: "unambiguous",
  });
  const source = new Source();
  source.fileName = fileName;
  source.text = text;
  source.options = JSON.stringify(options);
  source.statements = program.body.map(({ start, end }) => new Range(start, end));
  source.literals = literalsIn(program);
  const result = plan(source);
  // After an error that it cannot recover from, the parser gives no statements.
  if (program.body.length > 0 || errors.length === 0 || result.isEmpty)
    return { program, comments, source, plan: result };
  const [{ message, labels }] = errors;
  const failure = new Plan();
  const range = new Range(labels[0]?.start ?? 0, labels[0]?.end ?? 0);
  failure.diagnostics = [new Diagnostic(syntaxError(message.replace(/\.$/, "")), range)];
  return { program, comments, source, plan: failure };
}
