// Runs a module with the Node host in a process of its own: launch.ts module.wasm [granted folder ...]
import { readFileSync } from "node:fs";
import { runModule } from "../../src/host/node/run.ts";

const [programPath, ...directories] = process.argv.slice(2);
process.exitCode = await runModule(readFileSync(programPath), { args: [], programPath, directories });
