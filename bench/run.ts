// `npm run bench [-- text]`: times each workload, or those whose name holds the text, and checks what it prints.
// A time is the best of seven runs, less the best of seven runs of an empty program.

import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Contestant, node, qb64pe, wasmtime } from "./contestants.ts";

const WORKLOADS = "bench/workloads";
const FONTS = "tests/fonts";
const ROUNDS = 7;
const EMPTY_PROGRAM = "$CONSOLE:ONLY\nSYSTEM\n";

/** Runs a built program, and returns the milliseconds that it took. */
type Timer = () => number;

function prepare(contestant: Contestant, root: string, source: string, expected: string): Timer {
  const folder = mkdtempSync(join(root, "program-"));
  cpSync(FONTS, folder, { recursive: true });
  writeFileSync(join(folder, "workload.bas"), source, "latin1");
  const [program, ...args] = contestant.build(join(folder, "workload.bas"), folder);
  return () => {
    const start = performance.now();
    const { stdout, stderr } = spawnSync(program, args, { cwd: folder, encoding: "latin1" });
    if (stdout !== expected)
      throw new Error(`${contestant.name} printed ${JSON.stringify(stdout + stderr)}, not ${JSON.stringify(expected)}`);
    return performance.now() - start;
  };
}

/** They take turns, so that a slow spell of the machine falls on all of them. */
function bestTimes(timers: Timer[]): number[] {
  const rounds = Array.from({ length: ROUNDS }, () => timers.map((timer) => timer()));
  return timers.map((_timer, index) => Math.min(...rounds.map((round) => round[index])));
}

function printRow(label: string, cells: string[]): void {
  console.log(`| ${[label.padEnd(16), ...cells.map((cell) => cell.padStart(17))].join(" | ")} |`);
}

const ratioText = (ratio: number): string => `${ratio.toFixed(1)}x`;
const geometricMean = (values: number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

function main(filter: string, root: string): void {
  for (const { name, absence } of [wasmtime, qb64pe]) if (absence) console.error(`Skipping ${name}: ${absence}.`);
  const hosts = [node, wasmtime].filter(({ absence }) => !absence);
  const contestants = qb64pe.absence ? hosts : [...hosts, qb64pe];
  const compared = qb64pe.absence ? [] : hosts;
  const idlers = contestants.map((contestant) => prepare(contestant, root, EMPTY_PROGRAM, ""));

  const headings = [...contestants.map(({ name }) => `${name}, ms`), ...compared.map(({ name }) => `${name} speed-up`)];
  printRow("workload", headings);
  printRow(
    "---",
    headings.map(() => "---:"),
  );
  const ratios: number[][] = [];
  for (const file of readdirSync(WORKLOADS).filter((name) => name.endsWith(".bas") && name.includes(filter))) {
    const name = file.slice(0, -".bas".length);
    const [source, expected] = [".bas", ".out"].map((extension) =>
      readFileSync(join(WORKLOADS, name + extension), "latin1"),
    );
    const workers = contestants.map((contestant) => prepare(contestant, root, source, expected));
    const best = bestTimes([...workers, ...idlers]);
    const times = workers.map((_worker, index) => Math.max(1, best[index] - best[workers.length + index]));
    const row = compared.map((_host, index) => times[hosts.length] / times[index]);
    ratios.push(row);
    printRow(name, [...times.map((time) => time.toFixed(0)), ...row.map(ratioText)]);
  }
  const means = compared.map((_host, index) => ratioText(geometricMean(ratios.map((row) => row[index]))));
  if (means.length > 0) printRow("geometric mean", [...contestants.map(() => ""), ...means]);
}

const root = mkdtempSync(join(tmpdir(), "qbwasm-bench-"));
try {
  main(process.argv[2] ?? "", root);
} catch (error) {
  console.error(`bench: ${(error as Error).message}`);
  process.exitCode = 1;
} finally {
  rmSync(root, { recursive: true, force: true });
}
