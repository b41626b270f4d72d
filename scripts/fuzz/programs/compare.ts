// Builds a batch of random programs in each way that is at hand, and reports those whose output differs.

import { spawnSync } from "node:child_process";
import { statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { OPTIONAL_PASSES, type Tuning } from "../../../src/ir/passes.ts";
import { buildModule, CLI, TIME_LIMIT_MS } from "../building.ts";
import { Dice } from "../dice.ts";
import type { Outcome } from "../targets.ts";
import { randomBatch } from "./batch.ts";

type Command = [string, ...string[]];

const hasWasmtime = spawnSync("wasmtime", ["--version"]).status === 0;
const qb64pe = process.env.QB64PE && resolve(process.env.QB64PE);

export const PROGRAMS_IN_A_BATCH = 12;

/** Tiny thresholds for the optimizer, so that even small programs are split and their loops interrupted everywhere. */
const tinyTuning = (dice: Dice): Tuning => ({
  part: dice.pick([60, 300, 8000]),
  whole: dice.pick([40, 250, 8000]),
  first: dice.between(1, 400),
  brief: dice.pick([0, 700]),
  room: dice.pick([0, 1500]),
  short: dice.pick([0, Infinity]),
});

/** Has every loop optimized. A batch is long and its loops are brief, so most would otherwise be left plain. */
const EVERY_LOOP = { short: Infinity };

async function buildInto(path: string, ...building: Parameters<typeof buildModule>): Promise<string> {
  writeFileSync(path, await buildModule(...building));
  return path;
}

function buildNative(given: string, folder: string): Command {
  const compiler = statSync(given).isDirectory() ? join(given, "qb64pe") : given;
  const executable = join(folder, process.platform === "win32" ? "batch.exe" : "batch");
  const { status, stdout } = spawnSync(compiler, ["-x", "-q", "-m", join(folder, "batch.bas"), "-o", executable]);
  if (status !== 0) throw new Error(`QB64-PE refuses the batch: ${stdout}`);
  return [executable];
}

/** What each program prints, with the error that ends it. */
function outputsOf([command, ...args]: Command, folder: string): string[] {
  const outputs: string[] = [];
  while (outputs.length < PROGRAMS_IN_A_BATCH) {
    const { stdout, stderr, signal } = spawnSync(command, [...args, String(outputs.length)], {
      cwd: folder,
      encoding: "latin1",
      timeout: TIME_LIMIT_MS,
      stdio: ["ignore", "pipe", "pipe"],
      maxBuffer: 2 ** 28,
    });
    const printed = stdout.split(/\n#\d+\n/).slice(1);
    outputs.push(...printed.slice(0, -1), `${printed.at(-1) ?? "no start"}${signal ?? stderr}`);
  }
  return outputs;
}

function describeDifference(expected: string, actual: string): string {
  const at = [...expected].findIndex((letter, index) => letter !== actual[index]);
  const start = Math.max(0, (at < 0 ? expected.length : at) - 30);
  return [actual, expected].map((text) => JSON.stringify(text.slice(start, start + 80))).join(" and not ");
}

/** The folder is left holding the source, as batch.bas. */
export async function compareBatch(seed: number, folder: string): Promise<Outcome> {
  const source = randomBatch({ seed, size: PROGRAMS_IN_A_BATCH, isPortable: Boolean(qb64pe) });
  writeFileSync(join(folder, "batch.bas"), source);
  const tuning = seed % 4 === 3 ? tinyTuning(new Dice(seed)) : EVERY_LOOP;
  // The 80-bit short cuts run at every level, so half the batches are compared with a build that has none.
  const quick = await buildInto(join(folder, "O0.wasm"), source, {
    optimize: false,
    disabledPasses: seed % 2 ? ["narrow-float80"] : [],
  });
  const optimized = await buildInto(join(folder, "O2.wasm"), source, { tuning });
  const rivals = new Map<string, Command>([["-O2", [process.execPath, CLI, "run", optimized, "--"]]]);
  const left = new Dice(seed).pick(OPTIONAL_PASSES);
  const lacking = await buildInto(join(folder, "lacking.wasm"), source, { tuning, disabledPasses: [left] });
  rivals.set(`-O2 without ${left}`, [process.execPath, CLI, "run", lacking, "--"]);
  if (hasWasmtime) rivals.set("wasmtime", ["wasmtime", "run", optimized]);
  if (qb64pe) rivals.set("QB64-PE", buildNative(qb64pe, folder));

  const expected = outputsOf([process.execPath, CLI, "run", quick, "--"], folder);
  const crashes = expected.flatMap((output, place) =>
    /crashed|no start|SIG[A-Z]+$/.test(output) ? [`program ${place} at -O0: ${output.slice(-100)}`] : [],
  );
  const differences = [...rivals].flatMap(([name, command]) =>
    outputsOf(command, folder).flatMap((output, place) =>
      output === expected[place] ? [] : [`program ${place}, ${name}: ${describeDifference(expected[place], output)}`],
    ),
  );
  return { findings: [...crashes, ...differences], accepted: PROGRAMS_IN_A_BATCH };
}
