import { error, Problem, warning } from "../problem.ts";

export function unsupportedHost(): Problem {
  return error(
    "unsupported-host",
    "The SWC plugin does not support this version of SWC.",
    "Use @swc/core 1.15 or 1.16, or Next 16.1 or later. With another version, use enumsmith/loader or the Babel plugin.",
  );
}

export function missingSource(): Problem {
  return error(
    "unsupported-host",
    "Annotations are read from the source text, but Babel was given only a syntax tree.",
    "Pass the source text to transformFromAst too.",
  );
}

export function syntaxError(detail: string): Problem {
  return error(
    "syntax-error",
    `The file cannot be parsed: ${detail}.`,
    "Fix the syntax error. For non-standard syntax, use the Babel plugin.",
  );
}

export function unsupportedEncoding(encoding: string): Problem {
  return error(
    "unsupported-encoding",
    `The file is in ${encoding}, but compilers expect UTF-8.`,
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
    "enumsmith/register could not add the helpers to this file, because another loader reads the file directly.",
    "Add `standalone` to its annotations and run `enumsmith types`, so that it needs no loader.",
  );
}

export function bunRuntimePlugin(): Problem {
  return error(
    "unsupported-host",
    "enumsmith/esbuild works in Bun.build, but not in Bun.plugin.",
    'Use the preload script under "Bun" in enumsmith/docs/setup.md.',
  );
}

export function lintSettings(given: string): Problem {
  return error(
    "invalid-argument",
    `settings.enumsmith must be an object, not ${given}.`,
    'Give it the project defaults, such as { text: "kebab" }.',
  );
}

export function transformArguments(): Problem {
  return error(
    "invalid-argument",
    "transform(code, fileName) takes two strings.",
    "Pass the source code first, and then the file name.",
  );
}
