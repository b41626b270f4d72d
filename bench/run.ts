// `npm run bench`: prints Markdown tables, and writes the figures as JSON and the speed-ups as an SVG chart.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import yargs from "yargs";
import { hideBin } from "yargs/helpers";
import { showProgress } from "../cli/progress.ts";
import { publishReport, type Report, type Request, saveReport } from "./report.ts";

const SUITES: Record<string, (request: Request) => Promise<Report>> = {
  workloads: async (request) => (await import("./run-times.ts")).runTimes("bench/workloads", request),
  everyday: async (request) => (await import("./run-times.ts")).runTimes("bench/everyday", request),
  race: async (request) => (await import("./race/race.ts")).race(request),
  keywords: async (request) => (await import("./keywords/keyword-times.ts")).keywordTimes(request),
  hardware: async (request) => (await import("./hardware-frames.ts")).hardwareFrames(request),
  playground: async (request) => (await import("./playground.ts")).playgroundTimes(request),
  build: async (request) => (await import("./build-times.ts")).buildTimes(request),
  editor: async (request) => (await import("./editor-latency.ts")).editorLatency(request),
  watch: async (request) => (await import("./watch-times.ts")).watchTimes(request),
};

const flags = yargs(hideBin(process.argv))
  .usage("npm run bench -- [flags] [parts of workloads' names, or for the race, build and editor suites programs]")
  .option("suite", {
    choices: Object.keys(SUITES),
    describe: "Measure only this",
    defaultDescription: "workloads, and then build unless workloads are named",
  })
  .option("out", { type: "string", default: "bench/results", describe: "The folder for the JSON and the chart" })
  .option("docs", { type: "boolean", describe: "Also put the tables and the chart in docs/performance.md" })
  .option("rounds", { type: "number", default: 3, describe: "Race and keywords: take the best of this many runs" })
  .option("keep", { type: "string", describe: "Race: keep native builds and results in this folder, and reuse them" })
  .option("retime", { type: "boolean", describe: "Race: run the kept native builds again" })
  .check(({ rounds }) => (Number.isInteger(rounds) && rounds > 0) || "--rounds takes a whole number from 1")
  .strictOptions()
  .version(false)
  .parseSync();

const words = flags._.map(String);
const suites = flags.suite ? [flags.suite] : words.length > 0 ? ["workloads"] : ["workloads", "build"];
const root = mkdtempSync(join(tmpdir(), "qbwasm-bench-"));
const request: Request = { words, root, rounds: flags.rounds, keep: flags.keep, retime: flags.retime };
try {
  for (const suite of suites) {
    const report = await SUITES[suite](request).finally(() => showProgress(""));
    if (report.details) console.log(report.details);
    console.log(report.tables.join("\n"));
    saveReport(suite, report, flags.out);
    if (flags.docs) publishReport(suite, report);
  }
} catch (error) {
  console.error(`bench: ${(error as Error).message}`);
  process.exitCode = 1;
} finally {
  rmSync(root, { recursive: true, force: true });
}
