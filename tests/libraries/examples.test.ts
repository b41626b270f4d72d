import { readFileSync } from "node:fs";
import { test } from "uvu";
import { build, folderFiles } from "../support/programs.ts";
import { assertPrints } from "../support/projects.ts";

for (const name of ["units/convert", "collision/rolling"]) {
  test(`examples/${name}.bas`, async () => {
    const module = await build(`${name}.bas`, { files: folderFiles("examples"), optimize: false });
    await assertPrints(module, readFileSync(`examples/${name}.out`, "latin1"));
  });
}

test.run();
