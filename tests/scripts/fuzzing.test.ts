// The first round of each target of `npm run fuzz`.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { TARGETS } from "../../scripts/fuzz/targets.ts";
import { inTemporaryFolder } from "../support/programs.ts";

for (const [name, makeTarget] of Object.entries(TARGETS)) {
  test(name, async () => {
    const { findings, accepted } = await inTemporaryFolder((folder) => makeTarget().round(3, folder));
    assert.equal(findings, []);
    assert.ok(accepted > 0, "every case was refused, so little was tried");
  });
}

test.run();
