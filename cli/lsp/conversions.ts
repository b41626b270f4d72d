// The service's answers in the protocol's shapes.

import {
  type CompletionItem,
  CompletionItemKind,
  type Diagnostic,
  DiagnosticSeverity,
  DiagnosticTag,
  type DocumentSymbol,
  type Location,
  type MarkupContent,
  MarkupKind,
  type SemanticTokens,
  SemanticTokensBuilder,
  type SemanticTokensLegend,
  type SignatureHelp,
  SymbolKind,
  type WorkspaceEdit,
} from "vscode-languageserver/node";
import type * as service from "../../src/service/types.ts";
import type { Uris } from "./uris.ts";

/** How each kind of name shows in a completion list, in an outline, and in colour. */
const KINDS: Record<service.NameKind, { completion: CompletionItemKind; symbol: SymbolKind; token: string }> = {
  variable: { completion: CompletionItemKind.Variable, symbol: SymbolKind.Variable, token: "variable" },
  parameter: { completion: CompletionItemKind.Variable, symbol: SymbolKind.Variable, token: "parameter" },
  constant: { completion: CompletionItemKind.Constant, symbol: SymbolKind.Constant, token: "variable" },
  type: { completion: CompletionItemKind.Struct, symbol: SymbolKind.Struct, token: "struct" },
  member: { completion: CompletionItemKind.Field, symbol: SymbolKind.Field, token: "property" },
  sub: { completion: CompletionItemKind.Function, symbol: SymbolKind.Function, token: "function" },
  function: { completion: CompletionItemKind.Function, symbol: SymbolKind.Function, token: "function" },
  label: { completion: CompletionItemKind.Reference, symbol: SymbolKind.Key, token: "label" },
};
const OTHER_COMPLETIONS = {
  keyword: CompletionItemKind.Keyword,
  file: CompletionItemKind.File,
  folder: CompletionItemKind.Folder,
};
const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  unused: DiagnosticSeverity.Hint,
};

export const LEGEND: SemanticTokensLegend = {
  tokenTypes: [...new Set(Object.values(KINDS).map(({ token }) => token))],
  tokenModifiers: ["declaration", "readonly", "static"],
};

export const symbolKindOf = (kind: service.NameKind): SymbolKind => KINDS[kind].symbol;

export const toLocation = (uris: Uris, { path, range }: service.FileRange): Location => ({
  uri: uris.uriOf(path),
  range,
});

export function toDiagnostic(uris: Uris, { range, severity, code, message, hint, notes }: service.Problem): Diagnostic {
  return {
    range,
    severity: SEVERITIES[severity],
    code,
    source: "qbwasm",
    message: hint ? `${message}\n${hint}` : message,
    tags: severity === "unused" ? [DiagnosticTag.Unnecessary] : undefined,
    relatedInformation: notes.map((note) => ({ location: toLocation(uris, note), message: note.message })),
  };
}

/** The program's own names come before the keywords, and those before the constants that QB64 defines. */
export function toCompletionItem(
  { label, kind, detail, documentation }: service.Completion,
  range?: service.Range,
): CompletionItem {
  const group = kind === "keyword" ? 1 : label.startsWith("_") ? 2 : 0;
  return {
    label,
    kind: kind === "keyword" || kind === "file" || kind === "folder" ? OTHER_COMPLETIONS[kind] : KINDS[kind].completion,
    detail,
    documentation,
    sortText: `${group}${label.toLowerCase()}`,
    textEdit: range && { range, newText: label },
  };
}

/** The words may be a user's comment, which must not be taken for Markdown. */
export function toMarkdown({ code, documentation = "" }: service.Hover): MarkupContent {
  const longestRun = Math.max(2, ...(code.match(/`+/g) ?? []).map(({ length }) => length));
  const fence = "`".repeat(longestRun + 1);
  const words = documentation
    .replace(/[\\`*[\]<&~|$]|(?<![^\W_])_|^[#>+=-]/gm, "\\$&")
    .replace(/^[ \t]+/gm, (indent) => "\u00a0".repeat(indent.length))
    .replace(/(?<=.)\n(?=.)/g, "  \n");
  return { kind: MarkupKind.Markdown, value: `${fence}qb64\n${code}\n${fence}\n\n${words}`.trimEnd() };
}

export function toSignatureHelp(help: service.SignatureHelp, takesOffsets: boolean): SignatureHelp {
  const signatures = help.signatures.map(({ label, parameters, documentation }) => ({
    label,
    documentation,
    parameters: parameters.map((span) => ({ label: takesOffsets ? span : label.slice(...span) })),
  }));
  return { ...help, signatures };
}

export function toDocumentSymbol({
  name,
  kind,
  detail,
  range,
  nameRange,
  children,
}: service.OutlineItem): DocumentSymbol {
  return {
    name,
    kind: symbolKindOf(kind),
    detail,
    range,
    selectionRange: nameRange,
    children: children.map(toDocumentSymbol),
  };
}

export function toSemanticTokens(names: service.ColoredName[]): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  for (const { line, character, length, kind, isDeclaration, isShared } of names) {
    const modifiers = [isDeclaration, kind === "constant", isShared].reduce(
      (bits, isSet, bit) => bits | (Number(isSet) << bit),
      0,
    );
    builder.push(line, character, length, LEGEND.tokenTypes.indexOf(KINDS[kind].token), modifiers);
  }
  return { data: builder.build().data };
}

export function toWorkspaceEdit(uris: Uris, edits: service.TextEdit[]): WorkspaceEdit {
  const changes: NonNullable<WorkspaceEdit["changes"]> = {};
  for (const { path, range, newText } of edits) (changes[uris.uriOf(path)] ??= []).push({ range, newText });
  return { changes };
}
