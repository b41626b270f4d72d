import type { CommandModule } from "yargs";
import { showDiagnostics, type SourceFlags, sourceOptions, withSourceFlags } from "./compiling.ts";
import { diskFiles } from "./disk.ts";

export const checkCommand: CommandModule<object, SourceFlags> = {
  command: "check <file>",
  describe: "Report a program's errors",
  builder: (yargs) => withSourceFlags(yargs, "A BASIC program"),
  async handler(flags) {
    const { diagnose } = await import("../src/compile.ts");
    await showDiagnostics(diagnose(flags.file, { files: diskFiles(flags.file), ...sourceOptions(flags) }));
  },
};
