#!/usr/bin/env node
// The `qbwasm` executable. It starts a program that is already built, if it is run with no flag but --no-browser, without
// loading the argument parser or the compiler. Every other command line, and every problem, goes to ./main.ts.

import { readFileSync } from "node:fs";
import { runModule } from "../src/node-host/run.ts";
import { ModuleCache } from "./cache.ts";
import { inCompilerProcess, namesDescriptor } from "./compiler-process.ts";
import { compileOptions, DEFAULT_FLAGS } from "./compiling.ts";
import { diskFiles } from "./disk.ts";
import { reportFailure } from "./failure.ts";
import { tell } from "./messages.ts";
import { wantsBrowser } from "./serving/wants-browser.ts";

function findBuilt(file: string): { binary: Uint8Array; warnings?: string } | undefined {
  try {
    if (/\.wasm$/i.test(file)) return { binary: readFileSync(file) };
    const options = { ...compileOptions({ ...DEFAULT_FLAGS, file }), screen: false };
    return new ModuleCache(file, options, diskFiles(file)).find();
  } catch {
    return undefined;
  }
}

async function parseAndRun(args: string[]): Promise<void> {
  // A watch builds many times, so there V8's optimizing of the compiler pays.
  const buildsOnce = args[0] === "build" && !args.includes("--watch") && !args.some(namesDescriptor);
  if (!(buildsOnce && (await inCompilerProcess("qbwasm.js", args))))
    await import(new URL("qbwasm.js", import.meta.url).href);
}

async function start([command, file = "-", ...rest]: string[]): Promise<void> {
  const staysHere = rest[0] === "--no-browser";
  const [separator = "--", ...args] = rest.slice(Number(staysHere));
  const built = command === "run" && !file.startsWith("-") && separator === "--" && findBuilt(file);
  if (!built || (!staysHere && wantsBrowser(built.binary))) return parseAndRun(process.argv.slice(2));
  tell(built.warnings ?? "");
  process.exitCode = await runModule(built.binary, { args, programPath: file, directories: [] });
}

start(process.argv.slice(2)).catch(reportFailure);
