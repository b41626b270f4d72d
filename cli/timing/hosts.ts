// The hosts that a program can be timed under.

import { join } from "node:path";
import { findChromium } from "../../src/host/node/chromium.ts";
import { type Command, isOnPath, timeCommand, type Timing } from "./commands.ts";
import { PageTimer } from "./pages.ts";

export interface Subject {
  /** The BASIC program. */
  file: string;
  /** Its working folder. */
  cwd: string;
  /** An empty folder for what is built. */
  scratch: string;
  /** For the compiler. */
  flags?: string[];
  args?: string[];
  /** How long one run may take. */
  seconds?: number;
}

/** Runs a built program once. */
export type Timer = () => Timing | Promise<Timing>;

export interface Host {
  name: string;
  /** Why it cannot take part, if it cannot. */
  absence?: string;
  build(subject: Subject): Timer;
  close?(): Promise<void>;
}

export const EMPTY_PROGRAM = "$CONSOLE:ONLY\nSYSTEM\n";

/** Both hosts keep what they compile in a cache, which a first run fills. */
function warmedUp(command: Command, { cwd, scratch, seconds }: Subject): Timer {
  const timer = (): Timing => timeCommand(command, { cwd, seconds, env: { ...process.env, QBWASM_CACHE: scratch } });
  timer();
  return timer;
}

/** `qbwasm` is the command that starts this compiler. */
export function findHosts(qbwasm: Command): Host[] {
  function build({ file, cwd, scratch, flags = [] }: Subject, name: string): string {
    timeCommand([...qbwasm, "build", file, ...flags, "-o", join(scratch, name)], { cwd });
    return join(scratch, name);
  }
  const chromium = findChromium();
  const pages = new PageTimer(chromium ?? "");
  return [
    {
      name: "Node",
      build: (subject) =>
        warmedUp([...qbwasm, "run", subject.file, ...(subject.flags ?? []), "--", ...(subject.args ?? [])], subject),
    },
    {
      name: "wasmtime",
      absence: isOnPath("wasmtime") ? undefined : "it is not on the PATH",
      build: (subject) =>
        warmedUp(["wasmtime", "run", "--dir", ".", build(subject, "program.wasm"), ...(subject.args ?? [])], subject),
    },
    {
      name: "Chromium",
      absence: chromium ? undefined : "it is not on the PATH, and CHROMIUM does not give its path",
      build(subject) {
        const page = build(subject, "program.html");
        return () => pages.time(page, subject.args ?? [], subject.seconds);
      },
      close: () => pages.close(),
    },
  ];
}

/** The least time of each. They take turns, so that a slow spell of the machine falls on all of them. */
export async function bestTimes(timers: Timer[], rounds: number): Promise<number[]> {
  const best = timers.map(() => Infinity);
  for (let round = 0; round < rounds; round++)
    for (const [index, timer] of timers.entries()) best[index] = Math.min(best[index], (await timer()).milliseconds);
  return best;
}
