// Draws the pictures on the playground's cards, from the examples themselves: `npm run thumbnails [-- id...]`.
import { readFileSync, writeFileSync } from "node:fs";
import encode, { init } from "@jsquash/webp/encode.js";
import { EXAMPLES } from "../playground/examples/catalogue.ts";
import { parseKeyScript } from "../src/host/key-script.ts";
import type { Frame } from "../src/host/window.ts";
import { lastScreenOf } from "./example-screens.ts";

const [WIDTH, HEIGHT] = [256, 160];
const USUAL_FRAMES = 150;
/** For the examples that show little until they are given keys, or time. */
const SCENES: Record<string, { keys?: string; frames?: number }> = {
  guess: { keys: "50\n25\n75\n37\n62\n" },
  "guest-book": { keys: "Ada\nGrace\nAlan\n" },
  snake: { keys: "{right}{wait 600}{down}", frames: 12 },
  maze: { frames: 600 },
};

/** Fills the thumbnail with the middle of the frame. Each pixel is the mean of those that it covers. */
function shrink({ width, height, pixels }: Frame): ImageData {
  const scale = Math.min(width / WIDTH, height / HEIGHT);
  const [left, top] = [(width - WIDTH * scale) / 2, (height - HEIGHT * scale) / 2];
  const covered = (start: number): number[] =>
    Array.from({ length: Math.ceil(scale) }, (_, step) => Math.floor(start) + step);
  const data = new Uint8ClampedArray(4 * WIDTH * HEIGHT).fill(255);
  for (let pixel = 0; pixel < WIDTH * HEIGHT; pixel++) {
    const [xs, ys] = [covered(left + (pixel % WIDTH) * scale), covered(top + Math.floor(pixel / WIDTH) * scale)];
    const sources = ys.flatMap((y) => xs.map((x) => 4 * (y * width + x)));
    // A frame has blue first.
    for (const channel of [0, 1, 2])
      data[4 * pixel + channel] = sources.reduce((sum, at) => sum + pixels[at + 2 - channel], 0) / sources.length;
  }
  return { width: WIDTH, height: HEIGHT, data } as ImageData;
}

// The encoder's declarations leave out this argument, without which it would fetch its Wasm.
await Reflect.apply(init, undefined, [
  new WebAssembly.Module(readFileSync("node_modules/@jsquash/webp/codec/enc/webp_enc_simd.wasm")),
]);
const wanted = process.argv.slice(2);
for (const example of EXAMPLES.filter(({ id }) => wanted.length === 0 || wanted.includes(id))) {
  const { keys = "", frames = USUAL_FRAMES } = SCENES[example.id] ?? {};
  const screen = await lastScreenOf(example, { script: parseKeyScript(keys), frames });
  const picture = await encode(shrink(screen), { quality: 60 });
  writeFileSync(`playground/thumbnails/${example.id}.webp`, new Uint8Array(picture));
}
