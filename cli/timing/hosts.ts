// The hosts that a program can be timed under.

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { findChromium, hasPlaywright } from "../../src/node-host/chromium.ts";
import { type Command, isOnPath, timeCommand, type Timing } from "./commands.ts";
import { PageTimer } from "./pages.ts";

export interface Subject {
  /** The BASIC program. */
  file: string;
  /** Its working folder. */
  cwd: string;
  /** An empty folder for what is built. */
  scratch: string;
  /** The flags for the compiler. */
  flags?: string[];
  args?: string[];
  /** How long one run may take. */
  seconds?: number;
}

/** Runs a built program once. */
export type Timer = () => Timing | Promise<Timing>;

export interface Host {
  name: string;
  /** Why the host cannot be timed on this machine, if it cannot. */
  absence?: string;
  build(subject: Subject): Timer;
  close?(): Promise<void>;
}

export const EMPTY_PROGRAM = "$CONSOLE:ONLY\nSYSTEM\n";

/** Runs the command once before it is timed, since Node's host and wasmtime both cache what they compile. */
function warmedUp(command: Command, { cwd, scratch, seconds }: Subject): Timer {
  const timer = (): Timing => timeCommand(command, { cwd, seconds, env: { ...process.env, QBWASM_CACHE: scratch } });
  timer();
  return timer;
}

function build(qbwasm: Command, { file, cwd, scratch, flags = [] }: Subject, name: string): string {
  timeCommand([...qbwasm, "build", file, ...flags, "-o", join(scratch, name)], { cwd });
  return join(scratch, name);
}

function whyNoBrowser(chromium: string | undefined): string | undefined {
  if (!chromium) return "no Chromium, Chrome or Edge was found, and CHROMIUM does not give its path";
  return hasPlaywright() ? undefined : "to add it, run `npm install playwright-core`, with -g if qbwasm is global";
}

/** Times built pages in Chromium. `query` is added to each page's address. */
export function browserHost(qbwasm: Command, name: string, query = ""): Host {
  const chromium = findChromium();
  const pages = new PageTimer(chromium ?? "");
  return {
    name,
    absence: whyNoBrowser(chromium),
    build(subject) {
      const address = pathToFileURL(build(qbwasm, subject, "program.html")).href + query;
      return () => pages.time(address, subject.args ?? [], subject.seconds);
    },
    close: () => pages.close(),
  };
}

/** `qbwasm` is the command that starts this compiler. */
export function findHosts(qbwasm: Command): Host[] {
  return [
    {
      name: "Node",
      build(subject) {
        const { file, flags = [], args = [] } = subject;
        return warmedUp([...qbwasm, "run", file, "--no-browser", ...flags, "--", ...args], subject);
      },
    },
    {
      name: "wasmtime",
      absence: isOnPath("wasmtime") ? undefined : "it is not on the PATH",
      build: (subject) =>
        warmedUp(
          ["wasmtime", "run", "--dir", ".", build(qbwasm, subject, "program.wasm"), ...(subject.args ?? [])],
          subject,
        ),
    },
    browserHost(qbwasm, "Chromium"),
  ];
}

/** The best time of each timer. They take turns, so that a slow spell of the machine falls on all of them. */
export async function bestTimes(timers: Timer[], rounds: number): Promise<number[]> {
  const best = timers.map(() => Infinity);
  for (let round = 0; round < rounds; round++)
    for (const [index, timer] of timers.entries()) best[index] = Math.min(best[index], (await timer()).milliseconds);
  return best;
}
