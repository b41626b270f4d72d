// Reads the command line. Exit 1 means the program or its build failed, and 2 that the command line was wrong.

import yargs, { type Argv } from "yargs";
import { hideBin } from "yargs/helpers";
import packageJson from "../package.json" with { type: "json" };
import { suggestName } from "../src/source/spelling.ts";
import { benchCommand } from "./bench.ts";
import { buildCommand } from "./build.ts";
import { checkCommand } from "./check.ts";
import { dapCommand } from "./dap/command.ts";
import { Failure, reportFailure } from "./failure.ts";
import { fmtCommand } from "./fmt.ts";
import { lspCommand } from "./lsp/command.ts";
import { writeTo } from "./messages.ts";
import { playgroundCommand } from "./playground/command.ts";
import { runCommand } from "./run.ts";

const WIDEST_HELP = 110;

/** `getOptions` is missing from yargs's type declarations. */
type Parser = Argv & { getOptions(): { key: object; array: string[] } };

function adviceOn(complaint: string): string {
  const unknown = /^Unknown arguments?: ([^,]+)/.exec(complaint)?.[1];
  const flags = Object.keys((parser as Parser).getOptions().key).map((name) => `--${name}`);
  return (unknown && suggestName(`--${unknown}`, flags).hint) ?? "See qbwasm --help.";
}

/** As with most commands, the last of a repeated flag counts. */
function keepLastValues(flags: Record<string, unknown>): void {
  const lists = ["_", "--", ...(parser as Parser).getOptions().array];
  for (const [name, value] of Object.entries(flags))
    if (Array.isArray(value) && !lists.includes(name)) flags[name] = value.at(-1);
}

const parser: Argv = yargs()
  .scriptName("qbwasm")
  .usage(`${packageJson.description}.\n\n$0 <command> <file> [flags]`)
  .parserConfiguration({
    "populate--": true,
    "parse-positional-numbers": false,
    "greedy-arrays": false,
    "camel-case-expansion": false,
    "dot-notation": false,
  })
  .middleware(keepLastValues, true)
  .command(runCommand)
  .command(buildCommand)
  .command(checkCommand)
  .command(fmtCommand)
  .command(benchCommand)
  .command(lspCommand)
  .command(playgroundCommand)
  .command(dapCommand)
  .completion("completion", "Print a script that completes commands and flags in bash or zsh")
  .demandCommand(1, "name a command: run, build, check, fmt, bench or playground")
  .recommendCommands()
  .strict()
  .example("$0 run game.bas", "Run it here, or in the browser if it shows graphics")
  .example("$0 build game.bas -o game.html", "Make one page that anyone can open")
  .example("$0 build tool.bas -o tool.wasm", "Make a module for wasmtime")
  .epilogue("qbwasm <command> --help lists a command's flags.")
  .alias("help", "h")
  .version(packageJson.version)
  .updateStrings({ "Did you mean %s?": "that is not a command. Did you mean %s?" })
  .wrap(Math.min(process.stdout.columns || WIDEST_HELP, WIDEST_HELP))
  .fail((message, error) => {
    throw message ? new Failure(`${message}\n${adviceOn(message)}`, 2) : error;
  });

try {
  await parser.parseAsync(hideBin(process.argv), {}, (_error, _flags, output) => {
    if (output) writeTo(process.stdout, `${output}\n`);
  });
} catch (error) {
  reportFailure(error);
}
