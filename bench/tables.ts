// Markdown tables, and the figures in them.

export const ratioText = (ratio: number | undefined): string => (ratio === undefined ? "" : `${ratio.toFixed(1)}x`);

export const wholeText = (value: number | undefined): string =>
  value === undefined ? "" : Math.round(value).toLocaleString("en-US");

export const geometricMean = (values: number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** The first row is the headings. Every column but the first holds figures, and one that holds none is left out. */
export function formatTable(all: string[][]): string {
  const rows = all.map((row) => row.filter((_cell, column) => all.slice(1).some((each) => each[column])));
  const widths = rows[0].map((_heading, column) => Math.max(3, ...rows.map((row) => row[column].length)));
  const rule = widths.map((width, column) => "-".repeat(width - 1) + (column > 0 ? ":" : "-"));
  const pad = (cell: string, column: number): string => cell[column > 0 ? "padStart" : "padEnd"](widths[column]);
  return [rows[0], rule, ...rows.slice(1)].map((row) => `| ${row.map(pad).join(" | ")} |\n`).join("");
}

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];
