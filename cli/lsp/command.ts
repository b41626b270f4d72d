import type { CommandModule } from "yargs";
import { type ProgramFlags, sourceOptions, withProgramFlags } from "../compiling.ts";

export const lspCommand: CommandModule<object, ProgramFlags> = {
  command: "lsp",
  describe: "Serve an editor through the Language Server Protocol",
  builder: (yargs) =>
    withProgramFlags(yargs)
      // Some editors add these to any server's command line. The protocol's library reads the second by itself.
      .option("stdio", { type: "boolean", hidden: true })
      .option("clientProcessId", { type: "number", hidden: true }),
  async handler(flags) {
    const { serve } = await import("./server.ts");
    serve(sourceOptions(flags));
  },
};
