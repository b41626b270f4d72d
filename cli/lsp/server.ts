// The language server: starts a session with the editor, and keeps the service's texts in step with the editor's.

import {
  type Connection,
  createConnection,
  DidChangeWatchedFilesNotification,
  type InitializeParams,
  TextDocuments,
  TextDocumentSyncKind,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import packageJson from "../../package.json" with { type: "json" };
import type { ProgramOptions } from "../../src/service/analysis.ts";
import { LanguageService } from "../../src/service/service.ts";
import { normalizePath } from "../../src/source/files.ts";
import { Publisher } from "./publisher.ts";
import { answerRequests, CAPABILITIES } from "./requests.ts";
import { pathOfFile, Uris } from "./uris.ts";
import { DiskWorkspace } from "./workspace.ts";

const EXTENSIONS = ["bas", "bi", "bm", "inc", "frm", "ui", "txt"];
const WATCHED_FILES = `**/*.{${[...EXTENSIONS, ...EXTENSIONS.map((each) => each.toUpperCase())].join()}}`;

const pathsOf = (folders: { uri: string }[]): string[] =>
  folders.flatMap(({ uri }) => pathOfFile(uri)?.replace(/\/$/, "") ?? []);

function startSession(connection: Connection, parameters: InitializeParams, options: ProgramOptions): void {
  const { capabilities, workspaceFolders, rootUri } = parameters;
  const folders = pathsOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []));
  // A build looks for files in the folder that it is started in, which for a project is its own.
  const root = folders[0] ?? normalizePath(process.cwd());
  const [workspace, uris] = [new DiskWorkspace(root), new Uris(root)];
  workspace.folders = folders;
  const service = new LanguageService(workspace, { ...options, workingFolder: root });
  const texts = new TextDocuments(TextDocument);
  const publisher = new Publisher(connection, texts, service, uris);
  function filesChanged(): void {
    service.filesChanged();
    publisher.schedule();
  }

  texts.onDidOpen(({ document }) => {
    uris.noteOpened(document.uri);
    publisher.forget(document.uri);
  });
  texts.onDidChangeContent(({ document }) => {
    service.setText(uris.pathOf(document.uri), document.getText());
    publisher.schedule(document.uri);
  });
  texts.onDidClose(({ document }) => {
    service.close(uris.pathOf(document.uri));
    publisher.schedule();
  });
  texts.onDidSave(filesChanged);
  texts.listen(connection);
  connection.onDidChangeWatchedFiles(filesChanged);
  answerRequests(connection, texts, service, uris, parameters);

  connection.onInitialized(() => {
    if (capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) {
      const watchers = [{ globPattern: WATCHED_FILES }];
      // If the editor refuses, changes on disk are still noticed at the next edit.
      connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(() => {});
    }
    if (!capabilities.workspace?.workspaceFolders) return;
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      workspace.folders = [...workspace.folders.filter((each) => !pathsOf(removed).includes(each)), ...pathsOf(added)];
      filesChanged();
    });
  });
}

/** Serves on stdin and stdout until the editor says to exit, or goes away. */
export function serve(options: ProgramOptions): void {
  const connection = createConnection(process.stdin, process.stdout);
  connection.onInitialize((parameters) => {
    startSession(connection, parameters, options);
    return {
      serverInfo: { name: packageJson.name, version: packageJson.version },
      capabilities: {
        ...CAPABILITIES,
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
      },
    };
  });
  connection.listen();
}
