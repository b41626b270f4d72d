// The playground's line drawings, as SVG path data on a square of 24.

import { icon } from "../../src/browser-host/page/icons.ts";

const PAGE = "M6 3h8l5 5v13H6zM14 3v5h5";
const RING = "M12 3a9 9 0 100 18 9 9 0 000-18z";

const DRAWINGS = {
  run: "M8 5v14l11-7z",
  stop: "M7 7h10v10H7z",
  debug: "M8 10a4 4 0 018 0v5a4 4 0 01-8 0zM8 11h8M4 13h4M16 13h4M5 7l3 2M19 7l-3 2M5 19l3-2M19 19l-3-2",
  pause: "M9 6v12M15 6v12",
  stepOver: "M4 13a8.5 8.5 0 0116-2M20 6v5h-5M12 17v1",
  stepIn: "M12 4v10M8 10l4 4 4-4M12 19v1",
  stepOut: "M12 14V4M8 8l4-4 4 4M12 19v1",
  examples: "M12 6c-2-2-6-2-9-1v14c3-1 7-1 9 1 2-2 6-2 9-1V5c-3-1-7-1-9 1v14",
  folder: "M3 6h6l2 2h10v11H3z",
  file: PAGE,
  source: "M9 8l-4 4 4 4M15 8l4 4-4 4",
  picture: "M4 5h16v14H4zM4 16l5-5 4 4 2-2 5 4M15.5 9h0",
  sound: "M9 17V6l10-2v11M9 17a2.5 2.5 0 11-5 0 2.5 2.5 0 015 0zM19 15a2.5 2.5 0 11-5 0 2.5 2.5 0 015 0z",
  font: "M5 19L12 5l7 14M8 14h8",
  add: "M12 5v14M5 12h14",
  close: "M7 7l10 10M17 7L7 17",
  more: "M5 11.5v1M12 11.5v1M19 11.5v1",
  share: "M12 15V4M8 8l4-4 4 4M5 13v7h14v-7",
  sidebar: "M4 5h16v14H4zM9 5v14",
  enlarge: "M14 4h6v6M20 4l-6 6M10 20H4v-6M4 20l6-6",
  chevron: "M10 7l5 5-5 5",
  delete: "M5 7h14M10 4h4M7 7l1 13h8l1-13",
  help: `${RING}M9.5 9.5a2.5 2.5 0 114 2c-1 .7-1.5 1.2-1.5 2M12 17h0`,
  error: `${RING}M9 9l6 6M15 9l-6 6`,
  warning: "M12 4l9 16H3zM12 10v4M12 17h0",
};

export type IconName = keyof typeof DRAWINGS;

export function iconNamed(name: IconName): SVGElement {
  const drawing = icon(DRAWINGS[name]);
  drawing.classList.add("icon", `icon-${name}`);
  return drawing;
}
