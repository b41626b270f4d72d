// The web server of `qbwasm run`. A page from it can use the program's files, so it listens on loopback alone, and
// answers only under a secret path that no other site or user can guess.

import { randomUUID } from "node:crypto";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { basename } from "node:path";
import { buffer } from "node:stream/consumers";
import type { BuildNews, RunNews } from "../../src/browser-host/page/served.ts";
import { Machine } from "../../src/node-host/machine.ts";
import type { Permissions } from "../../src/node-host/permissions.ts";
import type { ShellOutput } from "../../src/node-host/shell.ts";
import { partsFor } from "../../src/page/parts.ts";
import { servedPage } from "../../src/page/served.ts";
import { isForOwnHost, listenOnLoopback, LOOPBACK } from "./loopback.ts";

/** Sends a debugger's message to one tab. */
export type ToTab = (text: string) => void;

export interface ServerOptions extends Permissions {
  args: string[];
  /** Called when a tab opens or closes, with how many are open. */
  onTabs(count: number): void;
  onReport(news: RunNews, tab: ToTab): void;
  /** The pages are to talk to a debug adapter. */
  hasAdapter?: boolean;
  onShellOutput?: ShellOutput;
}

export type Build = { module: Uint8Array; errors?: undefined } | { module?: undefined; errors: string };

interface Tab {
  builds: ServerResponse;
  machine: Machine;
  send: ToTab;
}

function send(response: ServerResponse, status: number, type: string, body: string | Uint8Array): void {
  const headers = { "content-type": type, "cache-control": "no-store", "referrer-policy": "no-referrer" };
  response.writeHead(status, headers).end(body);
}

const refuse = (response: ServerResponse): void =>
  send(response, 404, "text/plain", "There is nothing here. Open the whole address that qbwasm printed.\n");

export class PageServer {
  private readonly server = createServer((request, response) => {
    this.respond(request, response).catch(() => response.destroy());
  });
  private readonly root = `/${randomUUID()}/`;
  private readonly tabs = new Map<string, Tab>();
  private build?: Build;

  constructor(private readonly options: ServerOptions) {}

  /** Port 0 is any free one. Returns the page's address. */
  async listen(port: number): Promise<string> {
    return (await listenOnLoopback(this.server, port)) + this.root;
  }

  publish(build: Build): void {
    this.build = build;
    for (const tab of this.tabs.values()) this.announce(tab);
  }

  close(): void {
    this.server.close().closeAllConnections();
  }

  private announce({ builds }: Tab): void {
    const { programPath, args, allowJs = false, hasAdapter } = this.options;
    const news: BuildNews = { args: [programPath, ...args], allowJs, hasAdapter, errors: this.build?.errors };
    if (this.build) builds.write(`data: ${JSON.stringify(news)}\n\n`);
  }

  private addTab(id: string, builds: ServerResponse): void {
    const send: ToTab = (text) => void builds.write(`event: debugger\ndata: ${JSON.stringify(text)}\n\n`);
    const tab = { builds, send, machine: new Machine(this.options) };
    // A proxy that compresses, as code-server's does, would hold the events back.
    builds.writeHead(200, { "content-type": "text/event-stream", "cache-control": "no-transform" }).flushHeaders();
    builds.on("close", () => {
      tab.machine.closeAll();
      this.tabs.delete(id);
      this.options.onTabs(this.tabs.size);
    });
    this.options.onTabs(this.tabs.set(id, tab).size);
    this.announce(tab);
  }

  private async respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { pathname, searchParams } = new URL(request.url!, `http://${LOOPBACK}`);
    if (!isForOwnHost(request) || !pathname.startsWith(this.root)) return refuse(response);
    const route = `${request.method} /${pathname.slice(this.root.length)}`;
    const id = searchParams.get("tab") ?? "";
    const [tab, module] = [this.tabs.get(id), this.build?.module];
    if (route === "GET /") {
      send(response, 200, "text/html; charset=utf-8", servedPage(basename(this.options.programPath)));
    } else if (route === "GET /builds") {
      this.addTab(id, response);
    } else if (route === "GET /module" && module) {
      send(response, 200, "application/wasm", module);
    } else if (route === "GET /parts" && module) {
      send(response, 200, "application/json", JSON.stringify(await partsFor(module)));
    } else if (route === "POST /machine" && tab) {
      send(response, 200, "application/octet-stream", tab.machine.answer(new Uint8Array(await buffer(request))));
    } else if (route === "POST /report" && tab) {
      this.options.onReport(JSON.parse(String(await buffer(request))), tab.send);
      response.writeHead(204).end();
    } else {
      refuse(response);
    }
  }
}
