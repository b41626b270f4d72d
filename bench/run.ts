// `npm run bench`: prints Markdown tables, and writes the figures as JSON and the speed-ups as an SVG chart.

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import yargs from "yargs";
import { hideBin } from "yargs/helpers";
import { showProgress } from "../cli/progress.ts";

export interface Session {
  /** What the command line gave besides flags. */
  words: string[];
  /** A folder to work in. */
  root: string;
}

export interface Report {
  results: unknown;
  tables: string[];
  chart?: string;
}

const SUITES: Record<string, (session: Session) => Promise<Report>> = {
  workloads: async (session) => (await import("./run-times.ts")).runTimes("bench/workloads", session),
  everyday: async (session) => (await import("./run-times.ts")).runTimes("bench/everyday", session),
  build: async (session) => (await import("./build-times.ts")).buildTimes(session),
};

const flags = yargs(hideBin(process.argv))
  .usage("npm run bench -- [flags] [parts of workloads' names, or for the build suite more programs]")
  .option("suite", { choices: Object.keys(SUITES), default: "workloads", describe: "What to measure" })
  .option("out", { type: "string", default: "bench/results", describe: "The folder for the JSON and the chart" })
  .strictOptions()
  .version(false)
  .parseSync();

const root = mkdtempSync(join(tmpdir(), "qbwasm-bench-"));
try {
  const { results, tables, chart } = await SUITES[flags.suite]({ words: flags._.map(String), root }).finally(() =>
    showProgress(""),
  );
  console.log(tables.join("\n"));
  const machine = { processor: cpus()[0]?.model, cores: cpus().length, node: process.version };
  const path = join(flags.out, flags.suite);
  mkdirSync(flags.out, { recursive: true });
  writeFileSync(`${path}.json`, `${JSON.stringify({ machine, results }, undefined, 2)}\n`);
  if (chart) writeFileSync(`${path}.svg`, chart);
  console.error(`Wrote ${path}.json${chart ? ` and ${path}.svg` : ""}.`);
} catch (error) {
  console.error(`bench: ${(error as Error).message}`);
  process.exitCode = 1;
} finally {
  rmSync(root, { recursive: true, force: true });
}
