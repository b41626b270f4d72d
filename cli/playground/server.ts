// The playground's web server. It serves only the files that site.json lists, and the page keeps its projects in the
// browser, so the server gives no way to the user's disk.

import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { extname } from "node:path";
import { isForOwnHost } from "../serving/loopback.ts";
import { readSiteFile, type Site } from "./site.ts";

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
  const path = request.url!.replace(/^\/|\?.*/g, "") || "index.html";
  const file = files.get(path);
  if (!file || request.method !== "GET" || !isForOwnHost(request))
    return response.writeHead(404, { "content-type": "text/plain" }).end("There is nothing here.\n");
  const headers = { "content-type": MEDIA_TYPES[extname(path)], "cache-control": "no-cache", etag: `"${version}"` };
  if (request.headers["if-none-match"] === headers.etag) return response.writeHead(304, headers).end();
  const contents = await readSiteFile(file);
  return response.writeHead(200, headers).end(contents);
}

export const createSiteServer = (site: Site): Server =>
  createServer((request, response) => respond(site, request, response).catch(() => response.destroy()));
