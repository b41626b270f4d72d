// Small line drawings for buttons.

/** `path` is SVG path data on a square of 24. */
export function icon(path: string): SVGElement {
  const make = (tag: string, attributes: Record<string, string>): SVGElement => {
    const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
    for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
    return made;
  };
  const stroke = { stroke: "currentColor", "stroke-width": "2", "stroke-linecap": "round", "stroke-linejoin": "round" };
  const drawing = make("svg", { viewBox: "0 0 24 24", fill: "none", "aria-hidden": "true", ...stroke });
  drawing.append(make("path", { d: path }));
  return drawing;
}
