import { readFileSync, writeFileSync } from "node:fs";

const PAGE = "docs/performance.md";

/** The first row is the head. */
export type Table = string[][];

export function formatRatio(ratio: number): string {
  return `${ratio.toFixed(2)}x`;
}

export function formatBytes(bytes: number): string {
  return bytes.toLocaleString("en");
}

/** Puts the second half of a narrow table beside the first. */
export function inTwoColumns([head, ...body]: Table): Table {
  const half = Math.ceil(body.length / 2);
  const rows = body.slice(0, half).map((row, i) => [...row, ...(body[half + i] ?? head.map(() => ""))]);
  return [[...head, ...head], ...rows];
}

/** As Prettier would lay it out. */
export function markdown(table: Table): string {
  const widths = table[0].map((_, column) => Math.max(3, ...table.map((row) => row[column].length)));
  const [head, ...body] = table;
  return [head, widths.map((width) => "-".repeat(width)), ...body]
    .map((cells) => `| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(" | ")} |`)
    .join("\n");
}

function cellsOf(line: string): string[] {
  return line
    .split("|")
    .slice(1, -1)
    .map((cell) => cell.trim());
}

/** Keeps the rows of `block` that `table` does not have, going by their first cells. */
function mergeRows(block: string, [head, ...body]: Table): Table {
  const rows = [...block.split("\n").slice(2).map(cellsOf), ...body];
  return [head, ...new Map(rows.map((row) => [row[0], row])).values()];
}

/** Replaces the table that follows `<!-- bench: name -->` on the performance page, or only its own rows of a shared one. */
export function writeToPage(name: string, table: Table, isShared: boolean): void {
  const page = readFileSync(PAGE, "utf8");
  const place = new RegExp(`(?<=<!-- bench: ${name} -->\\n\\n).+(?:\\n.+)*`);
  if (!place.test(page)) throw new Error(`${PAGE} has no place for "${name}".`);
  writeFileSync(
    PAGE,
    page.replace(place, (block) => markdown(isShared ? mergeRows(block, table) : table)),
  );
}
