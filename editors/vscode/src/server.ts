// The client of `qbwasm lsp`.

import { Uri, window, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { LANGUAGE, programFlags, qbwasm } from "./compiler.ts";

export class Server {
  private readonly log = window.createOutputChannel("QB64 Language Server", { log: true });
  /** Undefined if it could not be started, which the client tells the user by itself. */
  private client = this.start();

  /** The server reads its settings only as it starts. */
  restart(): void {
    this.client = this.stop().then(() => this.start());
  }

  async stop(): Promise<void> {
    await (await this.client)?.dispose().catch((error) => this.log.error(error));
  }

  /** The program that a file is part of, which is the file itself unless another includes it. */
  async mainFileOf(file: Uri): Promise<Uri> {
    const request = { textDocument: { uri: file.toString() } };
    const main = await (await this.client)?.sendRequest<string>("qbwasm/mainFile", request);
    return main ? Uri.parse(main) : file;
  }

  private async start(): Promise<LanguageClient | undefined> {
    const client = new LanguageClient("qbwasm", "QB64", qbwasm("lsp", ...programFlags()), {
      documentSelector: ["file", "untitled"].map((scheme) => ({ scheme, language: LANGUAGE })),
      initializationOptions: { format: workspace.getConfiguration("qbwasm").get("format") },
      outputChannel: this.log,
    });
    return client.start().then(
      () => client,
      () => undefined,
    );
  }
}
