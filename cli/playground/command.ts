// `qbwasm playground`: serves the playground on loopback. It serves only the files that site.json lists, and the page
// keeps its projects in the browser, so the server gives no way to the user's disk.

import { createReadStream } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { extname } from "node:path";
import { pipeline } from "node:stream/promises";
import { fileURLToPath } from "node:url";
import type { CommandModule } from "yargs";
import { Failure, fileFailure } from "../failure.ts";
import { tell } from "../messages.ts";
import { checkPort, isForOwnHost, listenOnLoopback, openBrowser } from "../serving/loopback.ts";
import { readSite, type Site } from "./site.ts";

/** A browser keeps each port's storage apart, so with any free port the user's projects would seem to be lost. */
const USUAL_PORT = 6464;

const MEDIA_TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".md": "text/plain; charset=utf-8",
  ".svg": "image/svg+xml",
  ".ttf": "font/ttf",
  ".wasm": "application/wasm",
};

async function respond({ version, files }: Site, request: IncomingMessage, response: ServerResponse): Promise<unknown> {
  const file = files.get(request.url!.replace(/^\/|\?.*/g, "") || "index.html");
  if (!file || request.method !== "GET" || !isForOwnHost(request))
    return response.writeHead(404, { "content-type": "text/plain" }).end("There is nothing here.\n");
  const headers = { "content-type": MEDIA_TYPES[extname(file)], "cache-control": "no-cache", etag: `"${version}"` };
  if (request.headers["if-none-match"] === headers.etag) return response.writeHead(304, headers).end();
  return pipeline(createReadStream(file), response.writeHead(200, headers));
}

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
    const site = installedSite();
    const server = createServer((request, response) =>
      respond(site, request, response).catch(() => response.destroy()),
    );
    const origin = await listenOnLoopback(server, port).catch(({ message }: Failure) => {
      throw new Failure(`${message}\nIf a playground is there already, use that one. Otherwise give another --port.`);
    });
    tell(`The playground is at ${origin}/\nPress Ctrl-C to stop.\n`);
    if (open) await openBrowser(`${origin}/`);
  },
};
