// `npm start`: runs the CLI in the folder where npm was typed, or the example when given no arguments.
import { resolve } from "node:path";

if (process.argv.length === 2) process.argv.push("run", resolve("examples/tour.bas"));
process.chdir(process.env.INIT_CWD ?? ".");
await import("../dist/start.cjs");
