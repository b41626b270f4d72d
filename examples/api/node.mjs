// Compiles a program that is held in a string, and runs it.
import { compile, formatDiagnostic, run } from "qbwasm";

const source = `INPUT n
FOR i = 1 TO n: total = total + i: NEXT
PRINT "The sum up to"; n; "is"; total`;

const { module, diagnostics } = await compile("sum.bas", { files: { "sum.bas": source } });
for (const each of diagnostics) console.error(formatDiagnostic(each));
if (module) {
  const { stdout, exitCode } = await run(module, { input: "100\n", signal: AbortSignal.timeout(60_000) });
  console.log(stdout, exitCode);
}
