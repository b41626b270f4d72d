// Times the rows of times.bas under each host and QB64-PE. The program reads its own clock, so start-up is left out.

import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Failure } from "../../cli/failure.ts";
import { showProgress } from "../../cli/progress.ts";
import { findHosts, type Host } from "../../cli/timing/hosts.ts";
import { present, qb64pe, QBWASM } from "../peers.ts";
import type { Report, Request } from "../report.ts";
import { formatTable, geometricMean, ratioText, wholeText } from "../tables.ts";

const FOLDER = "bench/keywords";
const PROGRAM = "times.bas";

/** The best time of each row, in milliseconds. */
type Times = Record<string, number>;

const rowOf = (line: string): string | undefined => /: Lap "(.*)"$/.exec(line)?.[1];

async function measure(host: Host, source: string, { root, rounds }: Request): Promise<Times> {
  showProgress(host.name);
  const [cwd, scratch] = ["program-", "built-"].map((prefix) => mkdtempSync(join(root, prefix)));
  writeFileSync(join(cwd, PROGRAM), source);
  const best: Times = {};
  try {
    const timer = host.build({ file: PROGRAM, cwd, scratch });
    for (let round = 0; round < rounds; round++) {
      for (const [, row, milliseconds] of (await timer()).stdout.matchAll(/^(.+); (\d+)/gm))
        best[row] = Math.min(best[row] ?? Infinity, Math.max(Number(milliseconds), 1));
    }
  } finally {
    await host.close?.();
  }
  return best;
}

function tabulate(rows: string[], timesByHost: Record<string, Times>): string {
  const native: Times | undefined = timesByHost[qb64pe.name];
  function cells(timeIn: (times: Times) => number): string[] {
    return Object.values(timesByHost).map((times) => {
      const ratio = native && times !== native ? ` (${ratioText(timeIn(native) / timeIn(times))})` : "";
      return wholeText(timeIn(times)) + ratio;
    });
  }
  return formatTable([
    ["keyword", ...Object.keys(timesByHost)],
    ...rows.map((row) => [`\`${row}\``, ...cells((times) => times[row])]),
    ["**geometric mean**", ...cells((times) => geometricMean(rows.map((row) => times[row])))],
  ]);
}

/** The suite of keyword times. `words` keeps only the rows whose names hold one of them. */
export async function keywordTimes(request: Request): Promise<Report> {
  const { words } = request;
  const isWanted = (row?: string): boolean => !row || words.length === 0 || words.some((word) => row.includes(word));
  const lines = readFileSync(join(FOLDER, PROGRAM), "utf8")
    .split(/\r?\n/)
    .filter((line) => isWanted(rowOf(line)));
  const rows = lines.flatMap((line) => rowOf(line) ?? []);
  if (rows.length === 0) throw new Failure(`no row of ${FOLDER}/${PROGRAM} is named like ${words.join(" or ")}`, 2);
  const results: Record<string, Times> = {};
  for (const host of present([qb64pe, ...findHosts(QBWASM)]))
    results[host.name] = await measure(host, lines.join("\n"), request);
  return { results, tables: [tabulate(rows, results)] };
}
