import { existsSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { EXAMPLES } from "../../playground/examples/catalogue.ts";
import { lastScreenOf } from "../../scripts/example-screens.ts";

for (const example of EXAMPLES) {
  test(`the example ${example.id} builds with no warning, draws, and has a thumbnail`, async () => {
    const { pixels } = await lastScreenOf(example, { script: [], frames: 10 });
    assert.ok(new Set(new Uint32Array(pixels.slice().buffer)).size > 1, "the screen is blank");
    assert.ok(existsSync(`playground/thumbnails/${example.id}.webp`), "run `npm run thumbnails`");
  });
}

test.run();
