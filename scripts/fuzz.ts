// `npm run fuzz -- <target> [rounds] [first seed]`: a longer search than the tests make. It keeps the files of each
// round that finds something.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { TARGETS } from "./fuzz/targets.ts";

const [name, rounds = "100", firstSeed = "1000"] = process.argv.slice(2);
const target = TARGETS.get(name);
if (!target || !/^\d+ \d+$/.test(`${rounds} ${firstSeed}`)) {
  console.error(`usage: npm run fuzz -- ${[...TARGETS.keys()].join("|")} [rounds] [first seed]`);
  process.exit(2);
}

let found = 0;
for (let seed = Number(firstSeed); seed < Number(firstSeed) + Number(rounds); seed++) {
  const folder = mkdtempSync(join(tmpdir(), `qbwasm-fuzz-${name}-${seed}-`));
  const findings = await target.round(seed, folder).catch((error: Error) => [error.stack ?? error.message]);
  for (const finding of findings) console.log(`seed ${seed} (${folder}): ${finding}`);
  if (findings.length === 0) rmSync(folder, { recursive: true });
  found += findings.length;
}
console.log(`${name}: ${Number(rounds) * target.casesInARound} cases, ${found} findings`);
process.exitCode = found > 0 ? 1 : 0;
