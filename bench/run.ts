// `npm run bench [-- text]`: times each workload, or those whose name holds the text, and checks what it prints.
// A time is the best of three runs, less the best of three runs of an empty program.

import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Contestant, node, qb64pe, wasmtime } from "./contestants.ts";

const WORKLOADS = "bench/workloads";
const FONTS = "tests/fonts";
const RUNS = 3;

/** In milliseconds. */
function bestTime(contestant: Contestant, source: string, expected: string): number {
  const folder = mkdtempSync(join(tmpdir(), "qbwasm-bench-"));
  try {
    if (existsSync(FONTS)) cpSync(FONTS, folder, { recursive: true });
    writeFileSync(join(folder, "workload.bas"), source, "latin1");
    const [program, ...args] = contestant.build(join(folder, "workload.bas"), folder);
    const times = Array.from({ length: RUNS }, () => {
      const start = performance.now();
      const { stdout, stderr } = spawnSync(program, args, { cwd: folder, encoding: "latin1" });
      if (stdout !== expected)
        throw new Error(
          `${contestant.name} printed ${JSON.stringify(stdout + stderr)}, not ${JSON.stringify(expected)}`,
        );
      return performance.now() - start;
    });
    return Math.min(...times);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function printRow(label: string, cells: string[]): void {
  console.log(`| ${[label.padEnd(16), ...cells.map((cell) => cell.padStart(17))].join(" | ")} |`);
}

const ratioText = (ratio: number): string => `${ratio.toFixed(1)}x`;
const geometricMean = (values: number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

function main(filter: string): void {
  for (const { name, absence } of [wasmtime, qb64pe]) if (absence) console.error(`Skipping ${name}: ${absence}.`);
  const hosts = [node, wasmtime].filter(({ absence }) => !absence);
  const contestants = qb64pe.absence ? hosts : [...hosts, qb64pe];
  const compared = qb64pe.absence ? [] : hosts;
  const overheads = contestants.map((contestant) => bestTime(contestant, "$CONSOLE:ONLY\nSYSTEM\n", ""));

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
    const times = contestants.map((contestant, index) =>
      Math.max(1, bestTime(contestant, source, expected) - overheads[index]),
    );
    const row = compared.map((_host, index) => times[hosts.length] / times[index]);
    ratios.push(row);
    printRow(name, [...times.map((time) => time.toFixed(0)), ...row.map(ratioText)]);
  }
  const means = compared.map((_host, index) => ratioText(geometricMean(ratios.map((row) => row[index]))));
  if (means.length > 0) printRow("geometric mean", [...contestants.map(() => ""), ...means]);
}

try {
  main(process.argv[2] ?? "");
} catch (error) {
  console.error(`bench: ${(error as Error).message}`);
  process.exitCode = 1;
}
