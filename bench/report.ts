// What a suite of the benchmark is asked for, and the files that its findings go to.

import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { cpus, type } from "node:os";
import { join } from "node:path";
import { findChromium } from "../src/node-host/chromium.ts";

export interface Request {
  /** What the command line gave besides flags. */
  words: string[];
  /** A folder to work in. */
  root: string;
  /** How many runs a time is the best of, in the race and the keywords. */
  rounds: number;
  /** A folder in which the race keeps native builds and their results. */
  keep?: string;
  /** Run the kept native builds again, in place of using their results. */
  retime?: boolean;
}

export interface Report {
  results: unknown;
  /** A table that is printed, but too long for the manual. */
  details?: string;
  tables: string[];
  chart?: string;
}

const MANUAL = "docs/performance.md";

function versionOf(program: string): string | undefined {
  try {
    return /\d+\.\d+/.exec(execFileSync(program, ["--version"], { encoding: "utf8", stdio: "pipe" }))?.[0];
  } catch {
    return undefined;
  }
}

function describeMachine(): string {
  const programs = { Node: process.execPath, wasmtime: "wasmtime", Chromium: findChromium(), gcc: "gcc" };
  const versions = Object.entries(programs).flatMap(([name, program]) => {
    const version = program && versionOf(program);
    return version ? `${name} ${version}` : [];
  });
  return `${cpus().length} cores of ${cpus()[0]?.model.trim()}, ${type()}; ${versions.join(", ")}`;
}

export function saveReport(suite: string, { results, chart }: Report, folder: string): void {
  const path = join(folder, suite);
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${path}.json`, `${JSON.stringify({ machine: describeMachine(), results }, undefined, 2)}\n`);
  if (chart) writeFileSync(`${path}.svg`, chart);
  console.error(`Wrote ${path}.json${chart ? ` and ${path}.svg` : ""}.`);
}

/** Replaces what the manual has between the comments `<!-- suite -->` and `<!-- /suite -->`. */
export function publishReport(suite: string, { tables, chart }: Report): void {
  const region = new RegExp(`(?<=<!-- ${suite} -->\n)[^]*(?=<!-- /${suite} -->)`);
  const figures = ["", ...tables, `Measured on ${describeMachine()}.\n`, ""].join("\n");
  const manual = readFileSync(MANUAL, "utf8");
  if (!region.test(manual)) throw new Error(`${MANUAL} has no place for the ${suite} suite`);
  writeFileSync(
    MANUAL,
    manual.replace(region, () => figures),
  );
  if (chart) writeFileSync(`docs/${suite}.svg`, chart);
  console.error(`Updated ${MANUAL}.`);
}
