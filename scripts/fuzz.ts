// `npm run fuzz -- <target> [rounds] [first seed]`: a longer search than the tests make. It keeps the files of each
// round that finds something.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Outcome, TARGETS } from "./fuzz/targets.ts";

const [name, rounds = "100", firstSeed = "1000"] = process.argv.slice(2);
const target = Object.hasOwn(TARGETS, name) && TARGETS[name]();
if (!target || !/^\d+ \d+$/.test(`${rounds} ${firstSeed}`)) {
  console.error(`usage: npm run fuzz -- ${Object.keys(TARGETS).join("|")} [rounds] [first seed]`);
  process.exit(2);
}

let [found, acceptedInAll] = [0, 0];
for (let seed = Number(firstSeed); seed < Number(firstSeed) + Number(rounds); seed++) {
  const folder = mkdtempSync(join(tmpdir(), `qbwasm-fuzz-${name}-${seed}-`));
  const failed = (error: Error): Outcome => ({ findings: [error.stack ?? error.message], accepted: 0 });
  const { findings, accepted } = await target.round(seed, folder).catch(failed);
  for (const finding of findings) console.log(`seed ${seed} (${folder}): ${finding}`);
  if (findings.length === 0) rmSync(folder, { recursive: true });
  found += findings.length;
  acceptedInAll += accepted;
}
console.log(`${name}: ${Number(rounds) * target.casesInARound} cases, ${acceptedInAll} accepted, ${found} findings`);
process.exitCode = found > 0 ? 1 : 0;
