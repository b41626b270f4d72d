// The native compilers that qbwasm is measured against.

import { existsSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { type Command, isOnPath, timeCommand } from "../cli/timing/commands.ts";
import type { Host } from "../cli/timing/hosts.ts";

export const QBWASM: Command = [process.execPath, resolve("dist/start.cjs")];

const given = process.env.QB64PE ? resolve(process.env.QB64PE) : "";

export const executableIn = (folder: string): string =>
  join(folder, process.platform === "win32" ? "program.exe" : "program");

export function qb64peBuild(file: string, output: string, ...flags: string[]): Command {
  return [statSync(given).isDirectory() ? join(given, "qb64pe") : given, "-x", ...flags, file, "-o", output];
}

/** The executable goes in the working folder, because QB64-PE's programs start in their own. */
function native(command: (file: string, output: string) => Command): Host["build"] {
  return ({ file, cwd }) => {
    timeCommand(command(resolve(cwd, file), executableIn(cwd)));
    return () => timeCommand([executableIn(cwd)], { cwd });
  };
}

export const qb64pe: Host = {
  name: "QB64-PE",
  absence: existsSync(given) ? undefined : "QB64PE does not hold the path of its program or folder",
  build: native((file, output) => qb64peBuild(file, output, "-f:OptimizeCppProgram=true")),
};

export const gcc: Host = {
  name: "C",
  absence: isOnPath("gcc") ? undefined : "gcc is not on the PATH",
  build: native((file, output) => ["gcc", "-O2", file, "-o", output, "-lm"]),
};

export const gxx: Host = {
  name: "C++",
  absence: isOnPath("g++") ? undefined : "g++ is not on the PATH",
  build: native((file, output) => ["g++", "-std=c++17", "-O2", file, "-o", output]),
};

/** The hosts that are installed. It prints which are skipped, and why. */
export function present(hosts: Host[]): Host[] {
  for (const { name, absence } of hosts) if (absence) console.error(`Skipping ${name}: ${absence}.`);
  return hosts.filter(({ absence }) => !absence);
}
