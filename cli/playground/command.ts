// `qbwasm playground`: serves the playground on loopback.

import { fileURLToPath } from "node:url";
import type { CommandModule } from "yargs";
import { Failure, fileFailure } from "../failure.ts";
import { tell } from "../messages.ts";
import { checkPort, listenOnLoopback, openBrowser } from "../serving/loopback.ts";
import { createSiteServer } from "./server.ts";
import { readSite, type Site } from "./site.ts";

/** A browser keeps each port's storage apart, so with any free port the user's projects would seem to be lost. */
const USUAL_PORT = 6464;

function installedSite(): Site {
  const folder = fileURLToPath(new URL("playground", import.meta.url));
  try {
    return readSite(folder);
  } catch (error) {
    throw fileFailure("read the playground in", folder, error);
  }
}

export const playgroundCommand: CommandModule<object, { port: number; open: boolean }> = {
  command: "playground",
  describe: "Open an editor in the browser, with examples, that builds and runs programs there",
  builder: (yargs) =>
    yargs
      .option("port", {
        type: "number",
        default: USUAL_PORT,
        requiresArg: true,
        describe: "Serve on this port of 127.0.0.1. Each port has its own projects",
      })
      .option("open", {
        type: "boolean",
        default: true,
        describe: "Open the browser; --no-open only prints the address",
      }),
  async handler({ port, open }) {
    checkPort(port);
    const server = createSiteServer(installedSite());
    const origin = await listenOnLoopback(server, port).catch(({ message }: Failure) => {
      throw new Failure(`${message}\nIf a playground is there already, use that one. Otherwise give another --port.`);
    });
    tell(`The playground is at ${origin}/\nPress Ctrl-C to stop.\n`);
    if (open) await openBrowser(`${origin}/`);
  },
};
