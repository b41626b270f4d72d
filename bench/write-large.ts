// Prints a generated program of about so many lines:
//   node --import ./scripts/load-typescript.js bench/write-large.ts 20000 > large.bas

import { largeProgram } from "./large-program.ts";

process.stdout.write(largeProgram(Number(process.argv[2] ?? 2000)));
