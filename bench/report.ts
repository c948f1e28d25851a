export interface Target {
  what: string;
  goal: string;
  measured: string;
  met: boolean;
}

const format = (ratio: number): string => `${ratio.toFixed(2)}x`;

function spread(ratios: number[]): string {
  return [...new Set([Math.min(...ratios), Math.max(...ratios)].map(format))].join(" to ");
}

export function atLeast(what: string, goal: number, ratios: number[]): Target {
  return { what, goal: `at least ${goal}x`, measured: spread(ratios), met: Math.min(...ratios) >= goal };
}

export function atMost(what: string, goal: number, ratios: number[]): Target {
  return { what, goal: `at most ${goal}x`, measured: spread(ratios), met: Math.max(...ratios) <= goal };
}

export function bytesAtMost(what: string, goal: number, bytes: number): Target {
  return {
    what,
    goal: `at most ${goal} B`,
    measured: `${Math.round(bytes)} B`,
    met: Math.round(bytes) <= goal,
  };
}

export function printTable(title: string, rows: string[][]): void {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const line = (cells: string[]): string =>
    `| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(" | ")} |`;
  const [head, ...body] = rows.map(line);
  console.log([`\n## ${title}\n`, head, line(widths.map((width) => "-".repeat(width))), ...body].join("\n"));
}

export function printTargets(title: string, targets: Target[]): void {
  const rows = targets.map(({ what, goal, measured, met }) => [what, goal, measured, met ? "met" : "missed"]);
  printTable(title, [["", "target", "measured", ""], ...rows]);
}
