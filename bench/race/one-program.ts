// Races one program against its native build. Each program has a folder, which holds its copy without waits, both
// builds, and what the native build did. A later race uses the native build and its result again.

import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Command } from "../../cli/timing/commands.ts";
import { compile } from "../../src/compile.ts";
import { filesInMemory } from "../../src/source/files.ts";
import { executableIn, qb64pe, qb64peBuild, QBWASM } from "../peers.ts";
import type { Request } from "../report.ts";
import { RESULT_FILE, withoutWaits } from "./without-waits.ts";

const COPY = "program.bas";
const MODULE = "program.wasm";
const NATIVE_RESULT = "native.json";
const BUILD_SECONDS = 180;
const RUN_SECONDS = 20;
/** TIMER counts in milliseconds, so a shorter native run gives too coarse a ratio. */
const SHORTEST_MILLISECONDS = 150;

interface Run {
  ticks: number;
  milliseconds: number;
  checksum: string;
}

/** The program cannot be raced, through no fault of qbwasm's. */
interface LeftOut {
  leftOut: string;
}

export interface Comparison {
  ticks: number;
  samePixels: boolean;
  nativeMilliseconds: number;
  milliseconds: number;
  /** Absent if the run is too short to time. */
  speedUp?: number;
}

export type Outcome = Comparison | LeftOut | { fault: string };

function succeeds([program, ...args]: Command, cwd: string, seconds: number): boolean {
  const limits = { timeout: seconds * 1000, killSignal: "SIGKILL" } as const;
  return spawnSync(program, args, { cwd, stdio: "ignore", ...limits }).status === 0;
}

/** Undefined if the program does not reach its end. */
function run(command: Command, folder: string): Run | undefined {
  const result = join(folder, RESULT_FILE);
  rmSync(result, { force: true });
  succeeds(command, folder, RUN_SECONDS);
  if (!existsSync(result)) return undefined;
  const [ticks, milliseconds, checksum] = readFileSync(result, "latin1").trim().split(/\s+/);
  return { ticks: Number(ticks), milliseconds: Math.max(Number(milliseconds), 1), checksum };
}

/** The argument that makes a copy do what it did in an earlier run. */
const sameTicks = ({ ticks }: Run): string => String(ticks || -1);

function bestOf(rounds: number, runOnce: () => Run | undefined): Run | undefined {
  const runs = [];
  while (runs.length < rounds) {
    const next = runOnce();
    if (!next) return undefined;
    runs.push(next);
  }
  return runs.reduce((best, next) => (next.milliseconds < best.milliseconds ? next : best));
}

/** Times the native build. Its first run sets the number of ticks, and the others show that the pixels repeat. */
function timeNative(folder: string, rounds: number): Run | LeftOut {
  const executable = executableIn(folder);
  if (!existsSync(executable)) {
    const build = qb64peBuild(join(folder, COPY), executable, "-f:OptimizeCppProgram=true");
    if (!succeeds(build, folder, BUILD_SECONDS)) return { leftOut: "QB64-PE refuses the copy" };
  }
  const first = run([executable, "0"], folder);
  if (!first) return { leftOut: "the native build does not reach its end" };
  const again = bestOf(Math.max(rounds - 1, 1), () => run([executable, sameTicks(first)], folder));
  if (again?.checksum !== first.checksum) return { leftOut: "the native build differs from itself" };
  return again.milliseconds < first.milliseconds ? again : first;
}

function nativeResult(folder: string, { rounds, retime }: Request): Run | LeftOut {
  const file = join(folder, NATIVE_RESULT);
  const isBuilt = existsSync(executableIn(folder));
  if (existsSync(file)) {
    const kept = JSON.parse(readFileSync(file, "utf8")) as Run | LeftOut;
    if (!retime || "leftOut" in kept) return kept;
  }
  if (!isBuilt && qb64pe.absence) return { leftOut: qb64pe.absence };
  const result = timeNative(folder, rounds);
  writeFileSync(file, JSON.stringify(result));
  return result;
}

/** Writes the program's copy, and drops any results that were kept for an earlier version of it. */
function writeCopy(folder: string, copy: Buffer): void {
  const file = join(folder, COPY);
  if (existsSync(file) && readFileSync(file).equals(copy)) return;
  for (const stale of [executableIn(folder), join(folder, NATIVE_RESULT)]) rmSync(stale, { force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, copy);
}

export async function raceProgram(file: string, folder: string, request: Request): Promise<Outcome> {
  const source = withoutWaits(readFileSync(file, "latin1"));
  if (!source) return { leftOut: "it uses files, typed input or the system" };
  const copy = Buffer.from(source, "latin1");
  writeCopy(folder, copy);
  const native = nativeResult(folder, request);
  if ("leftOut" in native) return native;

  const { module } = await compile(COPY, { files: filesInMemory({ [COPY]: copy }) });
  if (!module) return { fault: "does not build" };
  writeFileSync(join(folder, MODULE), module);
  const isTimed = native.milliseconds >= SHORTEST_MILLISECONDS;
  const command: Command = [...QBWASM, "run", MODULE, "--no-browser", "--", sameTicks(native)];
  const own = bestOf(isTimed ? request.rounds : 1, () => run(command, folder));
  if (!own) return { fault: "does not reach its end" };
  return {
    ticks: native.ticks,
    samePixels: own.checksum === native.checksum,
    nativeMilliseconds: native.milliseconds,
    milliseconds: own.milliseconds,
    speedUp: isTimed ? native.milliseconds / own.milliseconds : undefined,
  };
}
