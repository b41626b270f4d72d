// Drawing a pixel at a time, as the manual describes it. The runtime's quick loops are tested against this.
import fc from "fast-check";
import { builtInFonts } from "../../src/builtins/vga-fonts.ts";

const alphas = fc.oneof(fc.constantFrom(0, 127, 128, 255), fc.nat(255));
export const colors = fc.tuple(alphas, fc.nat(0xffffff)).map(([alpha, rest]) => alpha * 2 ** 24 + rest);

/** The bits of a colour that count, in each mode that the tests use. */
export const COLOR_MASKS = { 1: 3, 2: 1, 12: 15, 256: 255, 32: 0xffffffff };

export function blended(top, under) {
  const alpha = top >>> 24;
  const channel = (shift) => {
    const [over, below] = [shift === 24 ? 255 : (top >>> shift) & 255, (under >>> shift) & 255];
    if (shift < 24 && (alpha === 127 || alpha === 128)) return (over >> 1) + (below >> 1);
    return Math.round((over * alpha + below * (255 - alpha)) / 255);
  };
  return [0, 8, 16, 24].reduce((color, shift) => color + channel(shift) * 2 ** shift, 0);
}

/** Pixels in runs, each of one of the colours. The same seed gives the same ones. */
export function scatter(count, choices, seed) {
  let color = choices[0];
  return Array.from({ length: count }, () => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    if (seed >>> 30 === 0) color = choices[(seed >>> 16) % choices.length];
    return color;
  });
}

export class PlainImage {
  /** `view` is left, top, right and bottom. */
  constructor({ width, height, mode, blends, view, pixels }) {
    Object.assign(this, { width, height, mode, blends, view, pixels: [...pixels] });
  }

  at(x, y) {
    return this.pixels[y * this.width + x];
  }

  shows(x, y, [left, top, right, bottom] = this.view) {
    return x >= left && x <= right && y >= top && y <= bottom;
  }

  masked(color) {
    return (color & COLOR_MASKS[this.mode]) >>> 0;
  }

  plot(x, y, color) {
    if (!this.shows(x, y)) return;
    const mixes = this.mode === 32 && this.blends;
    this.pixels[y * this.width + x] = mixes ? blended(color, this.at(x, y)) : this.masked(color);
  }

  fill(x1, y1, x2, y2, color) {
    for (let y = Math.min(y1, y2); y <= Math.max(y1, y2); y++)
      for (let x = Math.min(x1, x2); x <= Math.max(x1, x2); x++) this.plot(x, y, color);
  }

  /** Both ends are in the view. */
  line(x1, y1, x2, y2, color, style) {
    const isFlat = Math.abs(x2 - x1) > Math.abs(y2 - y1);
    const [fast, run, rise] = isFlat ? [x1, x2 - x1, y2 - y1] : [y1, y2 - y1, x2 - x1];
    let slow = isFlat ? y1 : x1;
    for (let i = 0; i <= Math.abs(run); i++) {
      const place = [fast + i * Math.sign(run), Math.trunc(Math.fround(slow + 0.5))];
      if ((style << (i % 16)) & 0x8000) this.plot(...(isFlat ? place : place.reverse()), color);
      slow = Math.fround(slow + Math.fround(rise / Math.abs(run)));
    }
  }

  /** `aspect` is positive, and the angles are from 0 to a whole turn. */
  arc(centerX, centerY, radius, color, start, end, aspect) {
    const [radiusX, radiusY] = aspect > 1 ? [radius / aspect, radius] : [radius, radius * aspect];
    const steps = Math.trunc((2 * Math.PI * radius) / 4 + 0.5);
    const step = Math.PI / 2 / steps;
    const isOnArc = (angle) => (start <= end ? angle >= start && angle <= end : angle >= start || angle <= end);
    const quadrants = [
      { across: 1, down: 1, angle: 0 },
      { across: -1, down: 1, angle: Math.PI },
      { across: -1, down: -1, angle: Math.PI },
      { across: 1, down: -1, angle: 2 * Math.PI },
    ];
    const mirror = ([x, y]) => {
      for (const { across, down, angle } of quadrants)
        if (isOnArc(angle)) this.plot(centerX + across * x, centerY + down * y, color);
    };
    let [cosine, sine] = [1, 0];
    const offset = () => [Math.trunc(cosine * radiusX + 0.5), Math.trunc(sine * radiusY - 0.5)];
    let [drawn, held] = [offset(), offset()];
    mirror(held);
    for (let i = 0; i < steps; i++) {
      [cosine, sine] = [
        cosine * Math.cos(step) + sine * Math.sin(step),
        sine * Math.cos(step) - cosine * Math.sin(step),
      ];
      for (const quadrant of quadrants) quadrant.angle += quadrant.across * quadrant.down * step;
      if (offset().some((value, axis) => Math.abs(value - drawn[axis]) > 1)) mirror((drawn = held));
      held = offset();
    }
    mirror(held);
  }

  paint(startX, startY, color, border) {
    const region = new Map();
    for (const waiting = [[startX, startY]]; waiting.length > 0;) {
      const [x, y] = waiting.pop();
      if (!this.shows(x, y) || this.at(x, y) === this.masked(border) || region.has(`${x},${y}`)) continue;
      region.set(`${x},${y}`, [x, y]);
      waiting.push([x - 1, y], [x + 1, y], [x, y - 1], [x, y + 1]);
    }
    for (const [x, y] of region.values()) this.plot(x, y, color);
  }

  /** In the 16-pixel font. A colour that is undefined is not drawn. */
  text(left, top, characters, ink, paper) {
    const glyphs = builtInFonts().slice(256 * 8);
    for (let x = 0; x < 8 * characters.length; x++) {
      for (let y = 0; y < 16; y++) {
        const color = (glyphs.charCodeAt(16 * characters[x >> 3] + y) << (x % 8)) & 128 ? ink : paper;
        if (color !== undefined) this.plot(left + x, top + y, color);
      }
    }
  }
}
