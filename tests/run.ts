// Runs every *.test.ts under uvu, or those whose path holds the argument, and ends with one line of counts.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { stripVTControlCharacters } from "node:util";

/** These take about half of the time, so a whole run gives them a process of their own. */
const SECOND_HALF = "browser/|cli/|docs/";

/** The output is shown as it comes if `isLive`, and is otherwise returned for later. */
async function runUvu(part, isLive) {
  // uvu matches paths as the system spells them.
  const pattern = `(${part.replaceAll("/", "[\\\\/]")}).*\\.test\\.ts$`;
  const args = [...process.execArgv, "--enable-source-maps", "node_modules/uvu/bin.js", "tests", pattern];
  const uvu = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] });
  let output = "";
  uvu.stdout.setEncoding("utf8").on("data", (chunk) => {
    output += chunk;
    if (isLive) process.stdout.write(chunk);
  });
  const [status] = await once(uvu, "close");
  const count = (label) =>
    Number(new RegExp(`^ +${label}: +(\\d+)$`, "m").exec(stripVTControlCharacters(output))?.[1] ?? 0);
  const passed = count("Passed");
  const failed = Math.max(count("Total") - passed, status === 0 && passed > 0 ? 0 : 1);
  return { passed, failed, skipped: count("Skipped"), unshown: isLive ? "" : output };
}

const parts = process.argv[2] ? [process.argv[2]] : [`^(?!${SECOND_HALF})`, `^(${SECOND_HALF})`];
const runs = await Promise.all(parts.map((part, index) => runUvu(part, index === 0)));
for (const { unshown } of runs) process.stdout.write(unshown);
const [passed, failed, skipped] = ["passed", "failed", "skipped"].map((key) =>
  runs.reduce((sum, run) => sum + run[key], 0),
);
console.log(`${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ""}`);
process.exitCode = failed ? 1 : 0;
