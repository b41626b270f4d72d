// The playground's web server. It serves only the files that site.json lists, and the page keeps its projects in the
// browser, so the server gives no way to the user's disk.

import { createReadStream } from "node:fs";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { extname } from "node:path";
import { pipeline } from "node:stream/promises";
import { isForOwnHost } from "../serving/loopback.ts";
import type { Site } from "./site.ts";

const MEDIA_TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".md": "text/plain; charset=utf-8",
  ".svg": "image/svg+xml",
  ".ttf": "font/ttf",
  ".wasm": "application/wasm",
  ".webp": "image/webp",
};

async function respond({ version, files }: Site, request: IncomingMessage, response: ServerResponse): Promise<unknown> {
  const file = files.get(request.url!.replace(/^\/|\?.*/g, "") || "index.html");
  if (!file || request.method !== "GET" || !isForOwnHost(request))
    return response.writeHead(404, { "content-type": "text/plain" }).end("There is nothing here.\n");
  const headers = { "content-type": MEDIA_TYPES[extname(file)], "cache-control": "no-cache", etag: `"${version}"` };
  if (request.headers["if-none-match"] === headers.etag) return response.writeHead(304, headers).end();
  return pipeline(createReadStream(file), response.writeHead(200, headers));
}

export const createSiteServer = (site: Site): Server =>
  createServer((request, response) => respond(site, request, response).catch(() => response.destroy()));
