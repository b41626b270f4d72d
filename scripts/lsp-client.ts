// A client of `qbwasm lsp`, for the tests and the benchmark.

import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import {
  type ClientCapabilities,
  createProtocolConnection,
  type InitializeResult,
  type Position,
  type ProtocolConnection,
  type PublishDiagnosticsParams,
  type Range,
} from "vscode-languageserver/node";

export const uriOf = (path: string): string => pathToFileURL(path).href;

export class LspClient {
  readonly connection: ProtocolConnection;
  /** What the server has logged as errors, and written to stderr. */
  readonly complaints: string[] = [];
  private readonly server: ChildProcessWithoutNullStreams;
  private readonly versions = new Map<string, number>();
  private readonly published = new Map<string, PublishDiagnosticsParams>();
  private hasEnded = false;
  private onPublished = (): void => {};

  constructor(flags: string[] = []) {
    this.server = spawn(process.execPath, [resolve("dist/start.cjs"), "lsp", ...flags]);
    this.server.stderr.on("data", (chunk) => this.complaints.push(String(chunk)));
    this.connection = createProtocolConnection(this.server.stdout, this.server.stdin);
    this.connection.onNotification("window/logMessage", ({ message }) => void this.complaints.push(message));
    this.connection.onNotification("textDocument/publishDiagnostics", (parameters: PublishDiagnosticsParams) => {
      this.published.set(parameters.uri, parameters);
      this.onPublished();
    });
    // This fails the requests that are waiting, which would otherwise wait for ever.
    this.connection.onClose(() => {
      this.hasEnded = true;
      this.connection.dispose();
      this.onPublished();
    });
    this.connection.listen();
  }

  async initialize(
    folder?: string,
    capabilities: ClientCapabilities = {},
    initializationOptions?: object,
  ): Promise<InitializeResult> {
    const parameters = { processId: null, rootUri: folder ? uriOf(folder) : null, capabilities, initializationOptions };
    const result = await this.connection.sendRequest<InitializeResult>("initialize", parameters);
    await this.connection.sendNotification("initialized", {});
    return result;
  }

  open(uri: string, text: string): Promise<void> {
    this.versions.set(uri, 1);
    const textDocument = { uri, languageId: "qb64", version: 1, text };
    return this.connection.sendNotification("textDocument/didOpen", { textDocument });
  }

  /** With no range, the text replaces the whole file. */
  change(uri: string, text: string, range?: Range): Promise<void> {
    const version = this.versions.get(uri)! + 1;
    this.versions.set(uri, version);
    const parameters = { textDocument: { uri, version }, contentChanges: [{ range, text }] };
    return this.connection.sendNotification("textDocument/didChange", parameters);
  }

  close(uri: string): Promise<void> {
    this.versions.delete(uri);
    return this.connection.sendNotification("textDocument/didClose", { textDocument: { uri } });
  }

  /** Sends a request about a document. `method` is what follows `textDocument/`. */
  ask<Answer>(method: string, uri: string, position?: Position, more: object = {}): Promise<Answer> {
    return this.connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, position, ...more });
  }

  /** Waits for the diagnostics of the file's present version, and for a given number of them if there is one. */
  async diagnostics(uri: string, count?: number): Promise<PublishDiagnosticsParams["diagnostics"]> {
    for (;;) {
      const last = this.published.get(uri);
      if (
        last &&
        last.version === this.versions.get(uri) &&
        last.diagnostics.length === (count ?? last.diagnostics.length)
      )
        return last.diagnostics;
      if (this.hasEnded) throw new Error(`The server has ended. ${this.complaints.join("")}`);
      await new Promise<void>((resolve) => (this.onPublished = resolve));
    }
  }

  /** Resolves to the server's exit code. */
  async stop(): Promise<number> {
    const exited = once(this.server, "exit");
    await this.connection.sendRequest("shutdown");
    await this.connection.sendNotification("exit");
    return (await exited)[0];
  }

  kill(): void {
    this.server.kill();
  }
}
