// Times building and checking programs of several sizes, and starting one that is already built.

import { readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { diskFiles } from "../cli/disk.ts";
import { showProgress } from "../cli/progress.ts";
import { type Command, timeCommand } from "../cli/timing/commands.ts";
import { bestTimes, type Timer } from "../cli/timing/hosts.ts";
import { compile } from "../src/compile.ts";
import { largeProgram, smallSubsProgram } from "./large-program.ts";
import { executableIn, present, qb64pe, qb64peBuild, QBWASM } from "./peers.ts";
import type { Report, Request } from "./report.ts";
import { formatTable, wholeText } from "./tables.ts";

const COMPARED_SIZES = [3, 2000, 20_000];
const SMALL_SUBS_SIZES = [2000, 20_000];
/** Sizes in lines that show how the time grows. QB64-PE would take minutes over each. */
const FURTHER_SIZES = [15_000, 150_000];
const ROUNDS = 3;
/** A build that takes longer than this is timed only once. */
const LONG_MILLISECONDS = 15_000;
const STARTS = 20;
/** The programs whose start-up is timed. Only the last needs a worker thread. */
const STARTED = {
  "one PRINT": "PRINT 1: SYSTEM",
  "recursion and ON ERROR": "ON ERROR GOTO 9: Down 3\n9 SYSTEM\nSUB Down (n)\nIF n THEN Down n - 1\nEND SUB",
  "graphics and INKEY$": "SCREEN 13: PSET (1, 1): k$ = INKEY$: SYSTEM",
  "a chain of 30 SUBs": Array.from(
    { length: 30 },
    (_, n) => `SUB s${n}\n${n ? `s${n - 1}` : "SYSTEM"}\nEND SUB`,
  ).reduce((source, sub) => `${source}\n${sub}`, "s29"),
};
const REPORT_MEMORY = "data:text/javascript,process.on('exit',()=>console.log(process.resourceUsage().maxRSS))";

/** Times are in milliseconds. */
interface Row {
  program: string;
  build: number;
  megabytes: number;
  bytes: number;
  check?: number;
  rebuild?: number;
  qb64pe?: number;
  qb64peBytes?: number;
}

async function bestOf(timer: Timer): Promise<number> {
  const [first] = await bestTimes([timer], 1);
  return first > LONG_MILLISECONDS ? first : Math.min(first, ...(await bestTimes([timer], ROUNDS - 1)));
}

async function measureBuild(program: string, file: string, root: string): Promise<Row> {
  showProgress(`${program}: building`);
  const [[node, cli], output] = [QBWASM, join(root, "program.wasm")];
  let megabytes = 0;
  const build = await bestOf(() => {
    const timing = timeCommand([node, "--import", REPORT_MEMORY, cli, "build", file, "-o", output]);
    // The command and the process that it compiles in each print their peak.
    const peaks = timing.stdout.trim().split("\n").map(Number);
    megabytes = peaks.reduce((sum, kilobytes) => sum + kilobytes) / 1024;
    return timing;
  });
  return { program, build, megabytes, bytes: statSync(output).size };
}

/** Times a rebuild as --watch makes it: at -O0, in a process that has built before. */
async function measureRebuild(file: string): Promise<number> {
  const timer: Timer = async () => {
    const start = performance.now();
    await compile(file, { files: diskFiles(file), optimize: false });
    return { milliseconds: performance.now() - start, stdout: "" };
  };
  await timer();
  return bestOf(timer);
}

async function measureAll(program: string, file: string, root: string): Promise<Row> {
  const row = await measureBuild(program, file, root);
  showProgress(`${program}: checking`);
  row.check = await bestOf(() => timeCommand([...QBWASM, "check", file]));
  if (qb64pe.absence) return row;
  showProgress(`${program}: building with QB64-PE`);
  row.qb64pe = await bestOf(() => timeCommand(qb64peBuild(file, executableIn(root), "-f:OptimizeCppProgram=false")));
  return { ...row, qb64peBytes: statSync(executableIn(root)).size };
}

/** The milliseconds that each program takes to start, after those of Node alone. */
async function measureStarts(root: string): Promise<[string, number][]> {
  showProgress("starting built programs");
  const commands = new Map<string, Command>([["`node -e 0`", [process.execPath, "-e", "0"]]]);
  for (const [kind, source] of Object.entries(STARTED)) {
    const file = join(root, `started-${commands.size}.bas`);
    writeFileSync(file, source);
    commands.set(`\`qbwasm run\`, ${kind}`, [...QBWASM, "run", file, "--no-browser"]);
  }
  // Node takes twice as long to start if it has certificates to read, which would flatter the others.
  const env = { ...process.env, QBWASM_CACHE: join(root, "cache"), NODE_EXTRA_CA_CERTS: undefined };
  const times = await bestTimes(
    [...commands.values()].map((command) => () => timeCommand(command, { env })),
    STARTS,
  );
  return [...commands.keys()].map((name, index) => [name, times[index]]);
}

function tabulate(rows: Row[], start: [string, number][]): string[] {
  const timeOf = (row: Row, time: number | undefined): string =>
    wholeText(time) + (time && row.qb64pe ? ` (${Math.round((100 * time) / row.qb64pe)}%)` : "");
  const builds = formatTable([
    ["program", "QB64-PE, ms", "build, ms", "check, ms", "rebuild, ms", "memory, MB", "bytes", "QB64-PE's bytes"],
    ...rows.map((row) => [
      row.program,
      wholeText(row.qb64pe),
      ...[row.build, row.check, row.rebuild].map((time) => timeOf(row, time)),
      ...[row.megabytes, row.bytes, row.qb64peBytes].map(wholeText),
    ]),
  ]);
  const starts = formatTable([
    ["command", "ms"],
    ...start.map(([name, time]) => [name, `${wholeText(time)} (${(time / start[0][1]).toFixed(2)}x)`]),
  ]);
  return [builds, starts];
}

/** The suite of build times. `words` are the paths of more programs to build. */
export async function buildTimes({ words, root }: Request): Promise<Report> {
  present([qb64pe]);
  function save(program: string, name: string, source: string): [string, string] {
    const file = join(root, name);
    writeFileSync(file, source);
    return [program, file];
  }
  const generate = (lines: number): [string, string] =>
    save(`${wholeText(lines)} lines`, `lines-${lines}.bas`, largeProgram(lines));
  const generateSmallSubs = (lines: number): [string, string] =>
    save(`${wholeText(lines)} lines of small SUBs`, `small-subs-${lines}.bas`, smallSubsProgram(lines));
  for (const path of words) readFileSync(path);
  const compared = [
    ...COMPARED_SIZES.map(generate),
    ...SMALL_SUBS_SIZES.map(generateSmallSubs),
    ...words.map((path) => [basename(path), resolve(path)]),
  ];
  const start = await measureStarts(root);
  const rows: Row[] = [];
  for (const [program, file] of compared) rows.push(await measureAll(program, file, root));
  for (const [program, file] of FURTHER_SIZES.map(generate)) rows.push(await measureBuild(program, file, root));
  // These come last, because this process then goes on compiling its own code in the background.
  for (const [index, [program, file]] of compared.entries()) {
    showProgress(`${program}: rebuilding`);
    rows[index].rebuild = await measureRebuild(file);
  }
  return { results: { builds: rows, start }, tables: tabulate(rows, start) };
}
