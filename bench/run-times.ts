// Times each workload under each host and peer, and checks what it prints.
// A time is the best of three runs, less the best run of an empty program.

import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { Failure } from "../cli/failure.ts";
import { showProgress } from "../cli/progress.ts";
import { bestTimes, browserHost, EMPTY_PROGRAM, findHosts, type Host, type Timer } from "../cli/timing/hosts.ts";
import { drawChart } from "./chart.ts";
import { gcc, gxx, present, qb64pe, QBWASM } from "./peers.ts";
import type { Report, Request } from "./report.ts";
import { formatTable, geometricMean, median, ratioText, wholeText } from "./tables.ts";

const FONTS = "tests/fonts";
/** Each peer's file extension, which also names the folder of bench/ that holds its versions of the workloads. */
const EXTENSIONS = new Map([
  [gcc, "c"],
  [gxx, "cpp"],
]);
const C_HEADER = "basic.h";
const ROUNDS = 3;
/** Chromium again, running what a browser without JSPI gets. */
const ASYNCIFY = "Asyncify";
const EMPTY_C = "int main(void) {}\n";
const TEXT_WORKLOADS = /^(string|format|glyph)-/;

interface Row {
  workload: string;
  /** The workload's time, by the name of the host or peer. */
  milliseconds: Record<string, number>;
}

function prepare(host: Host, root: string, name: string, source: string, expected: string): Timer {
  const [cwd, scratch] = ["program-", "built-"].map((prefix) => mkdtempSync(join(root, prefix)));
  cpSync(FONTS, cwd, { recursive: true });
  if (host === gcc) cpSync(join("bench/c", C_HEADER), join(cwd, C_HEADER));
  const file = `${name}.${EXTENSIONS.get(host) ?? "bas"}`;
  writeFileSync(join(cwd, file), source, "latin1");
  const timer = host.build({ file, cwd, scratch });
  return async () => {
    const timing = await timer();
    if (timing.stdout.replaceAll("\r\n", "\n") === expected) return timing;
    throw new Failure(
      `${name} under ${host.name} printed ${JSON.stringify(timing.stdout)}, not ${JSON.stringify(expected)}`,
    );
  };
}

async function measure(folder: string, names: string[], hosts: Host[], root: string): Promise<Row[]> {
  showProgress("building an empty program");
  const idlers = hosts.map((host) => prepare(host, root, "empty", EXTENSIONS.has(host) ? EMPTY_C : EMPTY_PROGRAM, ""));
  const rows: Row[] = [];
  // The median start-up time is subtracted, since a single slow or quick start would distort a short workload.
  const startTimes = Object.fromEntries(hosts.map(({ name }): [string, number[]] => [name, []]));
  for (const workload of names) {
    const read = (path: string): string => readFileSync(path, "latin1");
    function sourceFor(host: Host): string {
      const extension = EXTENSIONS.get(host);
      return extension ? `bench/${extension}/${workload}.${extension}` : `${folder}/${workload}.bas`;
    }
    const entered = hosts.filter((host) => existsSync(sourceFor(host)));
    const progress = `[${rows.length + 1}/${names.length}] ${workload}`;
    const pairs = entered.flatMap((host) => {
      showProgress(`${progress}: building for ${host.name}`);
      const timer = prepare(host, root, workload, read(sourceFor(host)), read(`${folder}/${workload}.out`));
      return [timer, idlers[hosts.indexOf(host)]];
    });
    showProgress(`${progress}: running`);
    const best = await bestTimes(pairs, ROUNDS);
    entered.forEach(({ name }, index) => startTimes[name].push(best[2 * index + 1]));
    rows.push({
      workload,
      milliseconds: Object.fromEntries(entered.map(({ name }, index) => [name, best[2 * index]])),
    });
  }
  for (const { milliseconds } of rows)
    for (const name in milliseconds) milliseconds[name] = Math.max(1, milliseconds[name] - median(startTimes[name]));
  return rows;
}

function speedUp({ milliseconds }: Row, name: string): number | undefined {
  const [theirs, own] = [milliseconds[qb64pe.name], milliseconds[name]];
  return theirs && own && name !== qb64pe.name ? theirs / own : undefined;
}

/** The geometric mean of the rows, for each host that ran them all. */
function meanOf(label: string, rows: Row[]): Row {
  const names = Object.keys(rows[0].milliseconds).filter((name) => rows.every((row) => name in row.milliseconds));
  const means = names.map((name) => [name, geometricMean(rows.map((row) => row.milliseconds[name]))]);
  return { workload: label, milliseconds: Object.fromEntries(means) };
}

/** How many times as long as C each host takes, from the means over the workloads that have a C version. */
function timesAgainstC({ milliseconds }: Row, names: string[]): string[] {
  const cell = (name: string): string =>
    name in milliseconds ? `${(milliseconds[name] / milliseconds[gcc.name]).toFixed(2)}x` : "";
  return ["**times as long as C**", ...names.map(cell)];
}

function tabulate(rows: Row[], names: string[]): string {
  const textRows = rows.filter(({ workload }) => TEXT_WORKLOADS.test(workload));
  const means = [meanOf("**geometric mean**", rows)];
  if (textRows.length > 0) means.push(meanOf("**of string, format, glyph**", textRows));
  const rowsWithC = rows.filter(({ milliseconds }) => gcc.name in milliseconds);
  const meanWithC =
    rowsWithC.length > 0 ? meanOf(`**of the ${rowsWithC.length} with a C version**`, rowsWithC) : undefined;
  if (meanWithC && rowsWithC.length < rows.length) means.push(meanWithC);
  function cell(row: Row, name: string): string {
    const ratio = speedUp(row, name);
    return wholeText(row.milliseconds[name]) + (ratio ? ` (${ratioText(ratio)})` : "");
  }
  const body = [...rows, ...means].map((row) => [row.workload, ...names.map((name) => cell(row, name))]);
  if (meanWithC) body.push(timesAgainstC(meanWithC, names));
  return formatTable([["workload", ...names], ...body]);
}

function chartOf(rows: Row[], names: string[]): string {
  const series = names.filter(
    (name) => name !== ASYNCIFY && name !== gxx.name && rows.some((row) => speedUp(row, name)),
  );
  const bars = [...rows, meanOf("geometric mean", rows)].map((row) => ({
    label: row.workload,
    ratios: series.map((name) => speedUp(row, name)),
  }));
  return drawChart("Times as fast as optimized QB64-PE", series, bars);
}

/** Times the workloads of a folder. `words` keeps only those whose names hold one of them. */
export async function runTimes(folder: string, { words, root }: Request): Promise<Report> {
  const workloads = readdirSync(folder)
    .filter((file) => extname(file) === ".bas")
    .map((file) => basename(file, ".bas"))
    .filter((name) => words.length === 0 || words.some((word) => name.includes(word)));
  if (workloads.length === 0) throw new Failure(`no workload in ${folder} is named like ${words.join(" or ")}`, 2);
  const hosts = present([qb64pe, ...findHosts(QBWASM), browserHost(QBWASM, ASYNCIFY, "?asyncify"), gcc, gxx]);
  try {
    const rows = await measure(folder, workloads.sort(), hosts, root);
    const names = hosts.map(({ name }) => name).filter((name) => rows.some(({ milliseconds }) => name in milliseconds));
    return { results: rows, tables: [tabulate(rows, names)], chart: qb64pe.absence ? undefined : chartOf(rows, names) };
  } finally {
    for (const host of hosts) await host.close?.();
  }
}
