// The requests that the server answers, each handed to the language service.

import {
  type CancellationToken,
  type CodeAction,
  CodeActionKind,
  type Connection,
  type InitializeParams,
  LSPErrorCodes,
  ResponseError,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  type TextDocuments,
  type TextEdit,
} from "vscode-languageserver/node";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { LanguageService } from "../../src/service/service.ts";
import type { Completion, FileRange, Problem, Range, Refusal } from "../../src/service/types.ts";
import * as convert from "./conversions.ts";
import { readStyle } from "./settings.ts";
import { checkInSlices } from "./slices.ts";
import type { Uris } from "./uris.ts";

type Request = { textDocument: TextDocumentIdentifier };

export const CAPABILITIES: ServerCapabilities = {
  completionProvider: { triggerCharacters: [".", "$", "'", "/", "\\"] },
  signatureHelpProvider: { triggerCharacters: ["(", ",", " "] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  renameProvider: { prepareProvider: true },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  foldingRangeProvider: true,
  documentFormattingProvider: true,
  documentRangeFormattingProvider: true,
  semanticTokensProvider: { legend: convert.LEGEND, full: true },
};

function unlessRefused<Answer extends object>(answer: Answer | Refusal): Answer {
  if ("refusal" in answer) throw new ResponseError(LSPErrorCodes.RequestFailed, answer.refusal);
  return answer;
}

const isPathOrMetacommand = ({ kind, label }: Completion): boolean =>
  kind === "file" || kind === "folder" || label.startsWith("$");

/** A fix is offered anywhere on the lines of its problem, since the cursor is seldom on the very word. */
const shareLines = (a: Range, b: Range): boolean => a.start.line <= b.end.line && b.start.line <= a.end.line;

function quickFixes(uris: Uris, problems: Problem[], asked: FileRange): CodeAction[] {
  return problems.flatMap((problem) => {
    const { path, range, fix } = problem;
    if (!fix || path !== asked.path || !shareLines(range, asked.range)) return [];
    const edit = convert.toWorkspaceEdit(uris, [{ path, range, newText: fix.newText }]);
    const diagnostics = [convert.toDiagnostic(uris, problem)];
    return { title: fix.title, kind: CodeActionKind.QuickFix, diagnostics, isPreferred: true, edit };
  });
}

export function answerRequests(
  connection: Connection,
  texts: TextDocuments<TextDocument>,
  service: LanguageService,
  uris: Uris,
  { capabilities: client, initializationOptions }: InitializeParams,
): void {
  const pathOf = ({ textDocument }: Request): string => uris.pathOf(textDocument.uri);
  const takesOffsets =
    client.textDocument?.signatureHelp?.signatureInformation?.parameterInformation?.labelOffsetSupport ?? false;
  const takesDefaults = client.textDocument?.completion?.completionList?.itemDefaults?.includes("editRange");

  /** For what editors ask of their own accord after each keystroke, which must not hold up completion. */
  function inBackground<Asked extends Request, Answer>(answer: (request: Asked) => Answer) {
    return async (request: Asked, token: CancellationToken): Promise<Answer> => {
      const versionNow = (): number | undefined => texts.get(request.textDocument.uri)?.version;
      const version = versionNow();
      if (
        await checkInSlices(service, pathOf(request), () => token.isCancellationRequested || versionNow() !== version)
      )
        return answer(request);
      const code = token.isCancellationRequested ? LSPErrorCodes.RequestCancelled : LSPErrorCodes.ContentModified;
      throw new ResponseError(code, "The answer is no longer wanted.");
    };
  }

  connection.onCompletion((request) => {
    const { range, items } = service.completions(pathOf(request), request.position);
    // A `$` that ends a name, or a `/` that divides, is no reason to open a list.
    const wanted = (request.context?.triggerCharacter ?? ".") === "." ? items : items.filter(isPathOrMetacommand);
    return {
      isIncomplete: false,
      itemDefaults: takesDefaults ? { editRange: range } : undefined,
      items: wanted.map((item) => convert.toCompletionItem(item, takesDefaults ? undefined : range)),
    };
  });
  connection.onSignatureHelp((request) => {
    const help = service.signatureHelp(pathOf(request), request.position);
    return help && convert.toSignatureHelp(help, takesOffsets);
  });
  connection.onHover((request) => {
    const hover = service.hover(pathOf(request), request.position);
    return hover && { range: hover.range, contents: convert.toMarkdown(hover) };
  });
  connection.onDefinition((request) => {
    const definition = service.definition(pathOf(request), request.position);
    return definition && convert.toLocation(uris, definition);
  });
  connection.onReferences((request) =>
    service
      .references(pathOf(request), request.position, request.context?.includeDeclaration)
      .map((each) => convert.toLocation(uris, each)),
  );
  connection.onDocumentHighlight(
    inBackground((request) => service.highlights(pathOf(request), request.position).map((range) => ({ range }))),
  );
  connection.onPrepareRename((request) => unlessRefused(service.prepareRename(pathOf(request), request.position)));
  connection.onRenameRequest((request) =>
    convert.toWorkspaceEdit(uris, unlessRefused(service.rename(pathOf(request), request.position, request.newName))),
  );
  connection.onCodeAction(
    inBackground((request) =>
      quickFixes(uris, service.problems(pathOf(request)), { path: pathOf(request), range: request.range }),
    ),
  );
  connection.onDocumentSymbol(
    inBackground((request) => service.outline(pathOf(request)).map(convert.toDocumentSymbol)),
  );
  connection.onWorkspaceSymbol(({ query }) =>
    service.findNames(query).map((found) => ({
      name: found.name,
      kind: convert.symbolKindOf(found.kind),
      containerName: found.container,
      location: convert.toLocation(uris, found),
    })),
  );
  // The editor's own tab size is not used, so that the result is what `qbwasm fmt` gives.
  const style = readStyle(initializationOptions?.format, (message) => connection.console.warn(message));
  const format = (path: string): TextEdit[] =>
    service.format(path, style).map(({ range, newText }) => ({ range, newText }));
  connection.onDocumentFormatting((request) => format(pathOf(request)));
  connection.onDocumentRangeFormatting((request) => {
    const { start, end } = request.range;
    const lastLine = end.character === 0 && end.line > start.line ? end.line - 1 : end.line;
    return format(pathOf(request)).filter(
      ({ range }) => start.line <= range.start.line && range.start.line <= lastLine,
    );
  });
  connection.onFoldingRanges((request) => service.folds(pathOf(request)));
  // Not part of the protocol. An editor asks it to run the program that an included file belongs to.
  connection.onRequest("qbwasm/mainFile", (request) => uris.uriOf(service.mainFile(pathOf(request))));
  connection.languages.semanticTokens.on(
    inBackground((request) => convert.toSemanticTokens(service.colors(pathOf(request)))),
  );
}
