// Comments that are about a whole file. Tools and licence checkers read them only at the top, so they must stay first.

import type { Comment } from "@babel/types";
import type { Syntax } from "../parse.ts";
import { TAG_PATTERN } from "../tag-pattern.ts";
import { hasEmptyLineAfter } from "./lines.ts";

const LICENCE = [
  /^!|©|SPDX-|@(licen[cs]e|copyright|preserve)\b|\bLICEN[CS]E\b/,
  // "Copyright holder" describes a declaration.
  /\b(Copyright|COPYRIGHT)\b(?! [a-z]{4})/,
  /\b(copyright (\(c\)|\d{4})|licen[cs]ed (under|to)|all rights reserved)/i,
  /\b(MIT|ISC|BSD|Apache|Public) Licen[cs]e\b/,
];

const FILE_DIRECTIVE = [
  // `/// <reference>`
  /^\//,
  // `eslint-disable`, `oxlint-disable`, `tslint:disable` and `node:coverage disable`
  /^\W*[\w:-]+([-:]|coverage )disable(?![\w-])/,
  // `biome-ignore-all`, `deno-lint-ignore-file`, `istanbul ignore file` and `c8 ignore start`
  /^\W*[\w-]+[- ]ignore[- ](all|file|start)\b/,
  /^\s*(eslint(-env)?|globals?|jshint|jslint)\s+[\w@/$-]+\s*([:,]|$)|^\s*(cspell:|\w+-imports-ignore)/i,
  /@(ts-(no)?check|ts-self-types|ts-strict-ignore|(no)?flow|(no)?prettier|jsx\w*|\w+-environment|refresh)\b/,
  // With an argument, `@format` is the JSON Schema keyword of a declaration.
  /@(no)?format(?![ \t]*\w)/,
  /@(file|fileoverview|overview|module|packageDocumentation|generated)\b/,
  /\bdo not edit\b/i,
];

/** `eslint-disable-next-line`, `@ts-expect-error`, `prettier-ignore` and the like. */
const NEXT_LINE_DIRECTIVE = /^\s*(@ts-(ignore|expect-error|types)\b|\S*(disable-next-line|-ignore(?![\w-])))/;

function isLicence(text: string): boolean {
  const unwrapped = text.replace(/[\r\n][\s*]*/g, " ");
  return LICENCE.some((pattern) => pattern.test(unwrapped));
}

/** Whether a comment is a licence, or a directive for the whole file. Nothing may be added to it or above it. */
export function isHeaderComment({ value }: Comment): boolean {
  if (TAG_PATTERN.test(value)) return false;
  return (
    FILE_DIRECTIVE.some((pattern) => pattern.test(value)) ||
    (isLicence(value) && !NEXT_LINE_DIRECTIVE.test(value))
  );
}

/** Where the header comments end, or `start` if there are none. `start` is 0, or the end of the shebang and directives. */
export function endOfHeader({ program, comments }: Syntax, text: string, start: number): number {
  let end = start;
  let isInLicence = false;
  let lineAbove = "";
  for (const comment of comments) {
    if (comment.start! < start) continue;
    if (comment.start! > program.body[0].start! || TAG_PATTERN.test(comment.value)) break;
    const isOnHeaderLine = end > 0 && !/[\r\n]/.test(text.slice(end, comment.start!));
    const isSetApart = hasEmptyLineAfter(text, comment.end!);
    // A licence in `//` comments continues on the lines below the one that gives it away.
    const continues =
      comment.type === "CommentLine" && !isSetApart && !NEXT_LINE_DIRECTIVE.test(comment.value);
    isInLicence = continues && (isInLicence || isLicence(lineAbove + comment.value));
    lineAbove = continues ? `${comment.value}\n` : "";
    const isShebang = text.startsWith("#!", comment.start!);
    // An import takes no doc comment, so one above the first import describes the file.
    const describesFile = program.body[0].type === "ImportDeclaration" && /^\*.*[\r\n]/.test(comment.value);
    if (isHeaderComment(comment) || isInLicence || isSetApart || isOnHeaderLine || isShebang || describesFile)
      end = comment.end!;
  }
  return end;
}
