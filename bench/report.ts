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

/** As Prettier would lay it out. */
export function markdown(table: Table): string {
  const widths = table[0].map((_, column) => Math.max(3, ...table.map((row) => row[column].length)));
  const [head, ...body] = table;
  return [head, widths.map((width) => "-".repeat(width)), ...body]
    .map((cells) => `| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(" | ")} |`)
    .join("\n");
}

/** Replaces the block that follows `<!-- bench: name -->` on the performance page. */
export function writeToPage(name: string, block: string): void {
  const page = readFileSync(PAGE, "utf8");
  const place = new RegExp(`(?<=<!-- bench: ${name} -->\\n\\n).+(?:\\n.+)*`);
  if (!place.test(page)) throw new Error(`${PAGE} has no place for "${name}".`);
  writeFileSync(
    PAGE,
    page.replace(place, () => block),
  );
}
