// The suite runs the configs that the setup pages show, so the pages cannot go stale.

import { readTracked } from "./paths.ts";

const PAGES = ["eslint", "setup", "troubleshooting"].map((name) => `docs/${name}.md`);
const sections = PAGES.flatMap((page) => readTracked(page).split(/^##+ |(?<![^])# /m));

/** The text below a heading, up to the next heading. */
function section(heading) {
  const found = sections.find((text) => text.startsWith(`${heading}\n`));
  if (!found) throw new Error(`No heading is "${heading}" in ${PAGES.join(" or ")}.`);
  return found;
}

/** A section's code blocks, by the file name in their first line. */
export function snippets(heading) {
  const blocks = [...section(heading).matchAll(/^```\w+\n(?:\/\/|#) (\S+)\n(.*?)^```/gms)];
  if (blocks.length === 0) throw new Error(`"${heading}" has no snippet.`);
  return Object.fromEntries(blocks.map(([, name, text]) => [name, text]));
}

/** The line of a section's shell block that holds `part`, without its comment. */
export function command(heading, part) {
  const lines = /^```sh\n(.*?)^```/ms.exec(section(heading))?.[1].split("\n") ?? [];
  const found = lines.map((line) => line.replace(/ +#.*/, "")).find((line) => line.includes(part));
  if (!found) throw new Error(`"${heading}" has no command with "${part}".`);
  return found;
}

/** The cells of a section's table, without its head and without backticks. */
function table(heading) {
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

/** The message that a troubleshooting section gives for a host. A row may list several. */
export function symptom(heading, host) {
  const row = table(heading).find(([hosts]) => hosts === host || hosts.split(", ").includes(host));
  if (!row) throw new Error(`"${heading}" has no row for ${host}.`);
  return row[1];
}
