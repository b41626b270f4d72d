// Races other people's graphical programs against QB64-PE, and compares their pixels.

import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, join, relative, resolve } from "node:path";
import { Failure } from "../../cli/failure.ts";
import { showProgress } from "../../cli/progress.ts";
import type { Report, Request } from "../report.ts";
import { formatTable, geometricMean, median, ratioText, wholeText } from "../tables.ts";
import { type Outcome, raceProgram } from "./one-program.ts";

interface Entrant {
  /** The program's path from the folder that was named, as one word. */
  name: string;
  file: string;
}

type Row = Outcome & { name: string };

const PROGRAM_ENDING = /\.bas$/i;

function entrantsAt(path: string): Entrant[] {
  if (!existsSync(path)) throw new Failure(`there is no file or folder ${path}`, 2);
  const files = statSync(path).isDirectory()
    ? readdirSync(path, { recursive: true, encoding: "utf8" })
        .map((name) => join(path, name))
        .filter((file) => PROGRAM_ENDING.test(file) && statSync(file).isFile())
    : [path];
  const nameOf = (file: string): string =>
    (relative(path, file) || basename(file)).replace(PROGRAM_ENDING, "").replace(/[^\w-]/g, "_");
  return files.sort().map((file) => ({ name: nameOf(file), file }));
}

const speedUpOf = (row: Row): number | undefined => ("speedUp" in row ? row.speedUp : undefined);

function cellsOf(row: Row): string[] {
  if ("leftOut" in row) return [row.name, "", "", "", "", `left out: ${row.leftOut}`];
  if ("fault" in row) return [row.name, "", "", "", "", `FAULT: ${row.fault}`];
  const figures = [row.ticks, row.nativeMilliseconds, row.milliseconds].map(wholeText);
  return [row.name, ...figures, ratioText(row.speedUp) || "too short", row.samePixels ? "same" : "DIFFERENT"];
}

/** A table of the programs, with the slowest first. */
function tableOfPrograms(rows: Row[]): string {
  const rank = (row: Row): number => speedUpOf(row) ?? Number.MAX_VALUE;
  const body = rows.toSorted((a, b) => rank(a) - rank(b)).map(cellsOf);
  return formatTable([["program", "ticks", "QB64-PE, ms", "Node, ms", "speed-up", "pixels"], ...body]);
}

function summaryOf(rows: Row[]): string {
  const raced = rows.filter((row) => !("leftOut" in row));
  const same = raced.filter((row) => "samePixels" in row && row.samePixels);
  const speedUps = rows.flatMap((row) => speedUpOf(row) ?? []);
  const figures = [
    ["given", `${rows.length}`],
    ["with the same pixels", `${same.length} of ${raced.length}`],
    ["long enough to time", `${speedUps.length}`],
  ];
  if (speedUps.length > 0) {
    figures.push(
      ["geometric mean", ratioText(geometricMean(speedUps))],
      ["median", ratioText(median(speedUps))],
      ["range", `${ratioText(Math.min(...speedUps))} to ${ratioText(Math.max(...speedUps))}`],
      ["slower than QB64-PE", `${speedUps.filter((speedUp) => speedUp < 1).length}`],
    );
  }
  return formatTable([["programs", "under Node"], ...figures]);
}

/** The suite that races programs. `words` are their paths, or those of folders that hold them. */
export async function race(request: Request): Promise<Report> {
  const entrants = request.words.flatMap(entrantsAt);
  if (entrants.length === 0) throw new Failure("name the programs to race, or a folder that holds some", 2);
  const rows: Row[] = [];
  for (const { name, file } of entrants) {
    showProgress(`[${rows.length + 1}/${entrants.length}] ${name}`);
    rows.push({ name, ...(await raceProgram(file, resolve(request.keep ?? request.root, name), request)) });
  }
  return { results: rows, details: tableOfPrograms(rows), tables: [summaryOf(rows)] };
}
