import type { Engine } from "./engines.ts";
import { isCharted } from "./rows.ts";

const [LABELS, BARS, LINE] = [140, 480, 20];
/** Slower bars are cut off, so that the fast ones can be told apart. */
const LONGEST_NANOSECONDS = 100;

/** An SVG bar chart of some of the rows. */
export function drawChart({ name: engine, results }: Engine): string {
  const parts: string[] = [];
  let y = 8;
  const text = (x: number, content: string, attributes = ""): unknown =>
    parts.push(`<text x="${x}" y="${y}"${attributes}>${content}</text>`);
  const rows = results.filter(isCharted);
  for (const row of rows) {
    const title = `${row.operation}(x), ${row.shape === "strings" ? "strings that are new from JSON" : "consecutive numbers"}`;
    y += LINE;
    text(12, title, ' font-weight="bold"');
    for (const [name, time] of Object.entries(row.times).sort((a, b) => a[1] - b[1])) {
      y += LINE;
      const width = Math.round(Math.min(time / LONGEST_NANOSECONDS, 1) * BARS);
      const fill = name === "enumsmith" ? "#2563eb" : time > LONGEST_NANOSECONDS ? "#e2e8f0" : "#94a3b8";
      text(LABELS, name, ' text-anchor="end"');
      parts.push(
        `<rect x="${LABELS + 8}" y="${y - 12}" width="${width}" height="14" rx="2" fill="${fill}"/>`,
      );
      text(LABELS + 14 + width, time.toFixed(time < 100 ? 1 : 0));
    }
    y += LINE / 2;
  }
  y += LINE;
  text(
    12,
    `Nanoseconds for each call, ${rows[0].size} members, ${engine}. Pale bars are cut off.`,
    ' fill="#64748b"',
  );
  const size = `width="${LABELS + BARS + 70}" height="${y + 14}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="13" fill="#0f172a">`,
    `<rect ${size} fill="#fff"/>`,
    ...parts,
    "</svg>\n",
  ].join("\n");
}
