import type { CommandModule } from "yargs";

export const dapCommand: CommandModule = {
  command: "dap",
  describe: "Be a debug adapter for an editor, on stdin and stdout",
  // Editors add this to the command of an adapter or a language server.
  builder: (yargs) => yargs.option("stdio", { type: "boolean", hidden: true }),
  async handler() {
    const { Adapter } = await import("./adapter.ts");
    new Adapter().start(process.stdin, process.stdout);
  },
};
