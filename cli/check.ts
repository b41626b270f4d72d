// `qbwasm check`: reports a program's errors and warnings without building it.

import type { CommandModule } from "yargs";
import { showDiagnostics, type SourceFlags, sourceOptions, withSourceFlags } from "./compiling.ts";
import { diskFiles } from "./disk.ts";
import { writeTo } from "./messages.ts";

export const checkCommand: CommandModule<object, SourceFlags & { format: "text" | "json" }> = {
  command: "check <file>",
  describe: "Report a program's errors and warnings",
  builder: (yargs) =>
    withSourceFlags(yargs, "A BASIC program")
      .option("format", {
        choices: ["text", "json"] as const,
        default: "text" as const,
        requiresArg: true,
        describe: "Text on stderr, or a JSON array on stdout",
      })
      .example("$0 check game.bas --format json", "For an editor"),
  async handler(flags) {
    const { diagnose } = await import("../src/compile.ts");
    const { findClang } = await import("../src/node-host/clang.ts");
    const files = diskFiles(flags.file);
    const diagnostics = diagnose(flags.file, { files, ...sourceOptions(flags), findClang: () => findClang(files) });
    if (flags.format === "text") return showDiagnostics(diagnostics);
    writeTo(process.stdout, `${JSON.stringify(diagnostics, undefined, 2)}\n`);
    if (diagnostics.some(({ severity }) => severity === "error")) process.exitCode = 1;
  },
};
