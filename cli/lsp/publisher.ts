// Checks the open files after each change, and sends their diagnostics. The next change makes it start afresh.

import type { Connection, Diagnostic, TextDocuments } from "vscode-languageserver/node";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { LanguageService } from "../../src/service/service.ts";
import { toDiagnostic } from "./conversions.ts";
import { checkInSlices } from "./slices.ts";
import type { Uris } from "./uris.ts";

/** Lets a request that comes with a keystroke, such as for completion, be answered first. */
const DELAY_MILLISECONDS = 5;

export class Publisher {
  /** What was last sent for each URI, to leave out what would change nothing. */
  private readonly sent = new Map<string, string>();
  /** The file that was edited last, which is checked first. */
  private latest?: string;
  private round = 0;

  constructor(
    private readonly connection: Connection,
    private readonly texts: TextDocuments<TextDocument>,
    private readonly service: LanguageService,
    private readonly uris: Uris,
  ) {}

  /** An editor may have dropped what it was sent before it opened the file. */
  forget(uri: string): void {
    this.sent.delete(uri);
  }

  /** `uri` is that of the file that has been opened or edited, if one has. */
  schedule(uri = this.latest): void {
    this.latest = uri;
    const round = ++this.round;
    setTimeout(() => void this.publishAll(() => round !== this.round), DELAY_MILLISECONDS);
  }

  private async publishAll(isOutdated: () => boolean): Promise<void> {
    const open = this.texts.keys().sort((a, b) => Number(b === this.latest) - Number(a === this.latest));
    const byProgram = new Map<string, Map<string, Diagnostic[]>>();
    for (const uri of open) {
      try {
        if (!(await checkInSlices(this.service, this.uris.pathOf(uri), isOutdated))) return;
        this.send(uri, this.diagnosticsOfProgram(uri, byProgram).get(uri) ?? []);
      } catch (error) {
        this.connection.console.error(`Checking ${uri} failed: ${(error as Error).stack}`);
      }
    }
    if (isOutdated()) return;
    const others = new Map([...byProgram.values()].flatMap((byUri) => [...byUri]));
    for (const uri of new Set([...others.keys(), ...this.sent.keys()]))
      if (!this.texts.get(uri)) this.send(uri, others.get(uri) ?? []);
  }

  private diagnosticsOfProgram(
    uri: string,
    byProgram: Map<string, Map<string, Diagnostic[]>>,
  ): Map<string, Diagnostic[]> {
    const path = this.uris.pathOf(uri);
    const main = this.service.mainFile(path);
    if (!byProgram.has(main)) {
      const byUri = new Map<string, Diagnostic[]>();
      for (const problem of this.service.problems(path)) {
        const owner = this.uris.uriOf(problem.path);
        byUri
          .set(owner, byUri.get(owner) ?? [])
          .get(owner)!
          .push(toDiagnostic(this.uris, problem));
      }
      byProgram.set(main, byUri);
    }
    return byProgram.get(main)!;
  }

  /** Each version of an open file gets an answer, even if it is the same as the last. */
  private send(uri: string, diagnostics: Diagnostic[]): void {
    const version = this.texts.get(uri)?.version;
    const summary = JSON.stringify([version, diagnostics]);
    if (this.sent.get(uri) !== summary) void this.connection.sendDiagnostics({ uri, version, diagnostics });
    if (version === undefined && diagnostics.length === 0) this.sent.delete(uri);
    else this.sent.set(uri, summary);
  }
}
