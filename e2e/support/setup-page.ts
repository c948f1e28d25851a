// The suite runs the configs that docs/setup.md shows, so the page cannot go stale.

import { readTracked } from "./paths.ts";

const setupPage = readTracked("docs/setup.md");

/** The text below a heading, up to the next heading. */
function section(heading) {
  const found = setupPage.split(/^#+ /m).find((text) => text.startsWith(`${heading}\n`));
  if (!found) throw new Error(`docs/setup.md has no heading "${heading}".`);
  return found;
}

/** A section's code blocks, by the file name in their first line. */
export function snippets(heading) {
  const blocks = [...section(heading).matchAll(/^```\w+\n\/\/ (\S+)\n(.*?)^```/gms)];
  if (blocks.length === 0) throw new Error(`"${heading}" in docs/setup.md has no snippet.`);
  return Object.fromEntries(blocks.map(([, name, text]) => [name, text]));
}

/** The cells of a section's table, without its head and without backticks. */
export function table(heading) {
  const rows = section(heading)
    .match(/^\|.*\|$/gm)
    .slice(2);
  return rows.map((row) =>
    row
      .replaceAll("`", "")
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
}

/** The message that a troubleshooting section gives for a host. */
export function symptom(heading, host) {
  const row = table(heading).find(([name]) => name === host);
  if (!row) throw new Error(`"${heading}" in docs/setup.md has no row for ${host}.`);
  return row[1];
}
