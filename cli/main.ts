#!/usr/bin/env node
// The `qbwasm` command. Exit 1 means the program or its build failed, and 2 that the command line was wrong.

import yargs from "yargs";
import { hideBin } from "yargs/helpers";
import packageJson from "../package.json" with { type: "json" };
import { buildCommand } from "./build.ts";
import { checkCommand } from "./check.ts";
import { Failure } from "./failure.ts";
import { runCommand } from "./run.ts";

function report(error: unknown): void {
  const reason = error instanceof Error ? error.message : String(error);
  const message = error instanceof Failure ? reason : `the compiler failed, which is a fault in qbwasm: ${reason}`;
  process.stderr.write(`qbwasm: error: ${message}\n`);
  if (process.env.QBWASM_DEBUG) console.error(error);
  process.exitCode = error instanceof Failure ? error.exitCode : 1;
}

const parser = yargs(hideBin(process.argv))
  .scriptName("qbwasm")
  .parserConfiguration({ "populate--": true, "parse-positional-numbers": false, "greedy-arrays": false })
  .command(runCommand)
  .command(buildCommand)
  .command(checkCommand)
  .demandCommand(1, "name a command: run, build or check")
  .recommendCommands()
  .strict()
  .version(packageJson.version)
  .fail((message, error) => {
    throw message ? new Failure(`${message}\nSee qbwasm --help.`, 2) : error;
  });

try {
  await parser.parseAsync();
} catch (error) {
  report(error);
}
