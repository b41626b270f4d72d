import type { CommandModule } from "yargs";
import { showDiagnostics } from "./compiling.ts";
import { diskFiles } from "./disk.ts";

export const checkCommand: CommandModule<object, { file: string }> = {
  command: "check <file>",
  describe: "Report a program's errors",
  builder: (yargs) => yargs.positional("file", { type: "string", demandOption: true, describe: "A BASIC program" }),
  async handler({ file }) {
    const { diagnose } = await import("../src/compile.ts");
    await showDiagnostics(diagnose(file, { files: diskFiles(file) }));
  },
};
