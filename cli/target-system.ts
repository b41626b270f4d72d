// Which system `$IF` and `_OS$` report. That is Linux, whose behaviour the runtime follows, unless the program may run
// commands on Windows: those go to cmd.exe, so a portable program has to take its Windows branches.

import { withCustomSection } from "../src/codegen/binary/sections.ts";
import type { CompileOptions, CompileResult } from "../src/compile.ts";
import { WINDOWS_SECTION } from "../src/host/execute.ts";
import type { Diagnostic } from "../src/source/diagnostics.ts";
import { compileAndReport, showDiagnostics } from "./compiling.ts";

const isError = ({ severity }: Diagnostic): boolean => severity === "error";
const isObstacle = (diagnostic: Diagnostic): boolean => isError(diagnostic) || /^Native code/.test(diagnostic.message);
const placeOf = ({ file, line }: Diagnostic): string => `${file}:${line}`;

/** A warning, if the Windows branches cannot work here and the Linux ones can. Such a branch often calls a DLL. */
async function reasonForLinux(file: string, options: CompileOptions): Promise<Diagnostic | undefined> {
  const { diagnose } = await import("../src/compile.ts");
  const onWindows = diagnose(file, options).filter(isObstacle);
  if (onWindows.length === 0) return undefined;
  const onLinux = diagnose(file, { ...options, system: "linux" }).filter(isObstacle);
  const shared = new Set(onLinux.map(placeOf));
  const obstacle = onLinux.some(isError)
    ? undefined
    : onWindows.find((each) => isError(each) || !shared.has(placeOf(each)));
  return (
    obstacle && {
      ...obstacle,
      severity: "warning",
      message: `The Windows branches of this program are not used, for this reason: ${obstacle.message}`,
      hint: "$IF sees Linux instead, but SHELL still gives its commands to cmd.exe.",
    }
  );
}

/** Like `compileAndReport`, but takes `options.system` as a wish, and marks a module that was built for Windows. */
export async function compileForSystem(file: string, options: CompileOptions): Promise<CompileResult> {
  if (options.system !== "windows") return compileAndReport(file, options);
  const warning = await reasonForLinux(file, options);
  if (warning) await showDiagnostics([warning]);
  const result = await compileAndReport(file, { ...options, system: warning ? "linux" : "windows" });
  if (warning) return { ...result, diagnostics: [warning, ...result.diagnostics] };
  return { ...result, module: result.module && withCustomSection(result.module, WINDOWS_SECTION, []) };
}
