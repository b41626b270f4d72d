// Each tests/diagnostics/NAME.txt is a program, a line of dashes, and what `qbwasm check` says about it.
// To add one, write the program alone and run with UPDATE_SNAPSHOTS=1; then read what was written.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import { diagnose } from "../src/compile.ts";
import { formatDiagnostic } from "../src/source/format-diagnostic.ts";
import { memoryFiles } from "./support/programs.ts";
import * as assert from "uvu/assert";

const FOLDER = "tests/diagnostics";
const RULE = `${"-".repeat(40)}\n`;

for (const name of readdirSync(FOLDER)) {
  test(name, () => {
    const [source, expected] = readFileSync(join(FOLDER, name), "utf8").split(RULE);
    const actual = diagnose("test.bas", { files: memoryFiles({ "test.bas": source }) })
      .map(formatDiagnostic)
      .join("\n");
    assert.ok(actual, "the program must be refused or warned about");
    if (process.env.UPDATE_SNAPSHOTS) writeFileSync(join(FOLDER, name), source + RULE + actual);
    else assert.fixture(actual, expected ?? "");
  });
}

test.run();
