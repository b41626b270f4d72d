// Reads the command line. Exit 1 means the program or its build failed, and 2 that the command line was wrong.

import yargs from "yargs";
import { hideBin } from "yargs/helpers";
import packageJson from "../package.json" with { type: "json" };
import { benchCommand } from "./bench.ts";
import { buildCommand } from "./build.ts";
import { checkCommand } from "./check.ts";
import { Failure, reportFailure } from "./failure.ts";
import { runCommand } from "./run.ts";

const parser = yargs(hideBin(process.argv))
  .scriptName("qbwasm")
  .parserConfiguration({ "populate--": true, "parse-positional-numbers": false, "greedy-arrays": false })
  .command(runCommand)
  .command(buildCommand)
  .command(checkCommand)
  .command(benchCommand)
  .demandCommand(1, "name a command: run, build, check or bench")
  .recommendCommands()
  .strict()
  .version(packageJson.version)
  .fail((message, error) => {
    throw message ? new Failure(`${message}\nSee qbwasm --help.`, 2) : error;
  });

try {
  await parser.parseAsync();
} catch (error) {
  reportFailure(error);
}
