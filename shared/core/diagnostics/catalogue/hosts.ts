import { error, Problem, warning } from "../problem.ts";

export function unsupportedHost(): Problem {
  return error(
    "unsupported-host",
    "The plugin cannot read this version of SWC's programs.",
    "Use @swc/core 1.15 or 1.16, or Next 16.1 or later; with any other, use enumsmith/loader or the Babel plugin.",
  );
}

export function missingSource(): Problem {
  return error(
    "unsupported-host",
    "Annotations are read from the source text, and the compiler was given only a syntax tree.",
    "Pass it the text too.",
  );
}

export function syntaxError(detail: string): Problem {
  return error(
    "syntax-error",
    `The file cannot be parsed: ${detail}.`,
    "Correct it, or use the Babel plugin for syntax that is not standard.",
  );
}

export function unsupportedEncoding(encoding: string): Problem {
  return error(
    "unsupported-encoding",
    `The file is in ${encoding}, and compilers read UTF-8.`,
    "Save it as UTF-8.",
  );
}

export function lostPositions(): Problem {
  return error(
    "unsupported-host",
    "The compiler's positions do not match the text of this file, so its helpers cannot be placed.",
    "Run enumsmith before any tool that rewrites or parses the file, or move the annotated code to a file of its own.",
  );
}

export function loadedByAnother(): Problem {
  return warning(
    "already-lowered",
    "Another plugin loaded this file before enumsmith could add its helpers.",
    "Add `standalone` to its annotations and run `enumsmith types`, or list enumsmith first where the tool allows it.",
  );
}

export function bypassedRegister(): Problem {
  return error(
    "unsupported-host",
    "enumsmith/register could not add the helpers to this file, since another loader reads it in its own way.",
    "Add `standalone` to its annotations and run `enumsmith types`, so that it needs no loader.",
  );
}

export function lintSettings(given: string): Problem {
  return error(
    "invalid-argument",
    `settings.enumsmith must be an object, and not ${given}.`,
    'Give it the project defaults, such as { text: "kebab" }.',
  );
}

export function transformArguments(): Problem {
  return error(
    "invalid-argument",
    "transform(code, fileName) takes two strings.",
    "Pass it the text of a file, and then its name.",
  );
}
