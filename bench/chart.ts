// A bar chart of speed-ups, as SVG, on a logarithmic scale.

import { ratioText } from "./tables.ts";

export interface ChartRow {
  label: string;
  /** The speed-up in each series, or undefined where that series has no figure. */
  ratios: (number | undefined)[];
}

const COLOURS = ["#0072b2", "#e69f00", "#009e73", "#999999"];
const [WIDTH, LEFT, RIGHT, TOP, BOTTOM] = [760, 150, 50, 56, 28];
const [BAR, GAP] = [10, 10];

const text = (x: number, y: number, words: string, attributes = ""): string =>
  `<text x="${x.toFixed(1)}" y="${y}" ${attributes}>${words}</text>`;
const box = (x: number, y: number, width: number, height: number, fill: string): string =>
  `<rect x="${x.toFixed(1)}" y="${y}" width="${width.toFixed(1)}" height="${height}" fill="${fill}"/>`;

export function drawChart(title: string, series: string[], rows: ChartRow[]): string {
  const doublings = rows.flatMap(({ ratios }) => ratios.flatMap((ratio) => (ratio ? Math.log2(ratio) : [])));
  const [least, most] = [Math.floor(Math.min(0, ...doublings)), Math.ceil(Math.max(1, ...doublings))];
  const xOf = (ratio: number): number => LEFT + ((Math.log2(ratio) - least) / (most - least)) * (WIDTH - LEFT - RIGHT);

  let y = TOP;
  const bars = rows.flatMap(({ label, ratios }) => {
    const name = text(LEFT - 8, y + 2 * BAR, label, 'text-anchor="end"');
    const drawn = ratios.flatMap((ratio, index) => {
      if (!ratio) return [];
      const [from, to] = [xOf(Math.min(1, ratio)), xOf(Math.max(1, ratio))];
      y += BAR;
      return [
        box(from, y - BAR, to - from, BAR - 1, COLOURS[index]),
        text(to + 4, y - 2, ratioText(ratio), 'font-size="9"'),
      ];
    });
    y += GAP;
    return [name, ...drawn];
  });
  const grid = Array.from({ length: most - least + 1 }, (_, index) => 2 ** (least + index)).flatMap((ratio) => [
    box(xOf(ratio), TOP - 4, 1, y - TOP + 4, ratio === 1 ? "#333" : "#ddd"),
    text(xOf(ratio), y + 16, `${ratio}x`, 'text-anchor="middle"'),
  ]);
  const legend = series.flatMap((name, index) => [
    box(LEFT + 110 * index, 32, 10, 10, COLOURS[index]),
    text(LEFT + 110 * index + 14, 41, name),
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${y + BOTTOM}" width="${WIDTH}" role="img" font-family="sans-serif" font-size="12" fill="#222">`,
    `<title>${title}</title>`,
    box(0, 0, WIDTH, y + BOTTOM, "#fff"),
    text(LEFT, 20, title, 'font-size="14" font-weight="bold"'),
    ...legend,
    ...grid,
    ...bars,
    "</svg>\n",
  ].join("\n");
}
