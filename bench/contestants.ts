// What a workload is timed under. Each builds a program, and returns the command that runs it.

import { spawnSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";
import { join, resolve } from "node:path";

export type Command = [string, ...string[]];

export interface Contestant {
  name: string;
  /** Why it cannot take part, if it cannot. */
  absence?: string;
  build(source: string, folder: string): Command;
}

const CLI = resolve("dist/start.cjs");

function mustSucceed([program, ...args]: Command): void {
  const { status, stdout, stderr, error } = spawnSync(program, args, { encoding: "utf8" });
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed: ${error?.message ?? stdout + stderr}`);
}

function buildModule(source: string, folder: string): string {
  const module = join(folder, "workload.wasm");
  mustSucceed([process.execPath, CLI, "build", source, "-o", module]);
  return module;
}

export const node: Contestant = {
  name: "Node",
  build: (source, folder) => [process.execPath, CLI, "run", buildModule(source, folder)],
};

export const wasmtime: Contestant = {
  name: "wasmtime",
  absence: spawnSync("wasmtime", ["--version"]).status === 0 ? undefined : "it is not on the PATH",
  build: (source, folder) => ["wasmtime", "run", "--dir", ".", buildModule(source, folder)],
};

const given = process.env.QB64PE ? resolve(process.env.QB64PE) : "";

export const qb64pe: Contestant = {
  name: "QB64-PE",
  absence: existsSync(given) ? undefined : "QB64PE does not hold the path of its program or folder",
  build(source, folder) {
    const compiler = statSync(given).isDirectory() ? join(given, "qb64pe") : given;
    const executable = join(folder, process.platform === "win32" ? "workload.exe" : "workload");
    mustSucceed([compiler, "-x", "-f:OptimizeCppProgram=true", source, "-o", executable]);
    return [executable];
  },
};
