// Reads diagnostics back from what each host shows its user, so that the tests cover the message and the frame.

const WIDE = /[\p{Emoji_Presentation}\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]/u;

/** `file:line:column: message`, as Babel and the bundlers show it. */
export function readLocated(output) {
  const matches = output.matchAll(/:(\d+):(\d+): (warning: )?(enumsmith\([a-z-]+\): [^\n]*)/g);
  return [...matches].map(([, line, column, warning, message]) => ({
    severity: warning ? "warning" : "error",
    line: Number(line),
    column: Number(column),
    message,
  }));
}

/** SWC's frame counts terminal cells, with a tab stop every four. */
function columnAt(line, cells) {
  let column = 1;
  let width = 0;
  for (const char of line) {
    if (width >= cells) break;
    width += char === "\t" ? 4 - (width % 4) : WIDE.test(char) ? 2 : 1;
    column += char.length;
  }
  return column;
}

/** SWC's frames. One for a range of several lines shows no column. */
export function readFrames(output, source) {
  const lines = source.replace(/^\ufeff/, "").split(/\r\n?|\n/);
  return output.split(/^ *(?=[x!] enumsmith\()/m).flatMap((block) => {
    const [, mark, message] = /^([x!]) (enumsmith\([^\n]*)/.exec(block) ?? [];
    if (!message) return [];
    const severity = mark === "x" ? "error" : "warning";
    const single = /^ *(\d+) \|[^\n]*\n *: ( *)\^/m.exec(block);
    const line = Number((single ?? /^ *(\d+) \| ,->/m.exec(block))?.[1]);
    return { severity, line, column: single && columnAt(lines[line - 1], single[2].length), message };
  });
}

export function showDiagnostics(diagnostics) {
  return diagnostics.map((d) => `${d.line}:${d.column} ${d.severity} ${d.message}\n`).join("");
}
