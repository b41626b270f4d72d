// The language service: what an editor asks about a program. It does no I/O, so it serves both `qbwasm lsp` and the
// playground's worker. A path is the one that `setText` was given, with `/` between its parts.

import type { Style } from "../format/style.ts";
import type { Analysis, ProgramOptions } from "./analysis.ts";
import { completionsAt } from "./completion.ts";
import { type Cursor, cursorAt } from "./cursor.ts";
import { isShared } from "./descriptions.ts";
import { type Document, rangeOnRow } from "./document.ts";
import { Documents } from "./documents.ts";
import { includedNames } from "./entries.ts";
import { foldsOf } from "./folding.ts";
import { formatDocument } from "./formatting.ts";
import { hoverAt } from "./hover.ts";
import { type Occurrence, rangeOfOccurrence } from "./occurrences.ts";
import { outlineOf } from "./outline.ts";
import { pathsAt } from "./path-completion.ts";
import { problemsOf } from "./problems.ts";
import { Programs } from "./programs.ts";
import { findMentions } from "./references.ts";
import { NO_NAME, rename, whyFixed } from "./rename.ts";
import { signatureHelpAt } from "./signature-help.ts";
import { textBefore } from "./statement-tokens.ts";
import type {
  ColoredName,
  Completions,
  FileRange,
  Fold,
  FoundName,
  Hover,
  OutlineItem,
  Position,
  Problem,
  Range,
  Refusal,
  SignatureHelp,
  TextEdit,
  Workspace,
} from "./types.ts";
import { findNames } from "./workspace-names.ts";

/** A search for references checks no more than this many other programs that share a file. Renaming checks them all. */
const MOST_OTHER_PROGRAMS = 12;

export class LanguageService {
  private readonly documents: Documents;
  private readonly programs: Programs;

  constructor(
    workspace: Workspace,
    private readonly options: ProgramOptions = {},
  ) {
    this.documents = new Documents(workspace);
    this.programs = new Programs(this.documents, options);
  }

  /** Opens a file, or replaces its text. */
  setText(path: string, text: string): void {
    const namesOf = (document?: Document): string | undefined =>
      document && this.documents.isOpen(document) ? [...includedNames(document)].join() : undefined;
    const before = namesOf(this.documents.get(path));
    this.documents.setText(path, text);
    if (namesOf(this.documents.get(path)) !== before) this.programs.reconsider();
  }

  close(path: string): void {
    this.documents.close(path);
    this.programs.reconsider();
  }

  /** Files of the workspace may have been changed, made or removed. */
  filesChanged(): void {
    this.documents.forgetPaths();
    this.programs.reconsider();
  }

  /** Checks the file's program until `mustPause` says so, and tells whether that is done. Any question finishes it. */
  prepare(path: string, mustPause: () => boolean): boolean {
    const analysis = this.programs.of(this.document(path));
    analysis.advance(mustPause);
    return analysis.isFinished;
  }

  /** The main file of the program that the file is part of. */
  mainFile(path: string): string {
    const { entry } = this.programs.of(this.document(path)).target;
    return this.documents.isMadeUp(entry) ? path : entry;
  }

  /** Those of the whole program that the file is part of. */
  problems(path: string): Problem[] {
    return problemsOf(this.checked(path), (document) => this.documents.isOpen(document));
  }

  completions(path: string, position: Position): Completions {
    const document = this.document(path);
    const folders = { entry: () => this.programs.entryOf(document), library: this.options.library };
    return (
      pathsAt(this.documents, document, position, folders) ??
      completionsAt(document, position, () => this.cursor(document, position))
    );
  }

  signatureHelp(path: string, position: Position): SignatureHelp | undefined {
    const document = this.document(path);
    return signatureHelpAt(textBefore(document, position), () => this.cursor(document, position));
  }

  hover(path: string, position: Position): Hover | undefined {
    return hoverAt(this.checked(path), this.document(path), position);
  }

  /** Where a name is declared, or the file that a line brings in. */
  definition(path: string, position: Position): FileRange | undefined {
    const [analysis, document] = [this.checked(path), this.document(path)];
    const definition = this.occurrence(path, position)?.symbol.definition;
    if (definition) return analysis.rangeOf(definition);
    const inclusion = analysis.source.inclusions.find(
      ({ location: { line } }) => line.number - 1 === position.line && analysis.documentOf(line) === document,
    );
    return inclusion && { path: analysis.read.get(inclusion.path)!.path, range: rangeOnRow(0, 0, 0) };
  }

  references(path: string, position: Position, withDeclarations = true): FileRange[] {
    const start = this.occurrence(path, position);
    if (!start) return [];
    const mentions = findMentions(this.documents, this.programs, this.checked(path), start, {
      mostPrograms: MOST_OTHER_PROGRAMS,
    });
    return mentions.filter(({ isDeclaration }) => withDeclarations || !isDeclaration).map(rangeOfOccurrence);
  }

  /** The references in this file alone. */
  highlights(path: string, position: Position): Range[] {
    const start = this.occurrence(path, position);
    const all = start ? this.checked(path).occurrences.of(start.symbol) : [];
    return all.filter(({ document }) => document === start!.document).map((each) => rangeOfOccurrence(each).range);
  }

  /** The name that `rename` would change here. */
  prepareRename(path: string, position: Position): Range | Refusal {
    const start = this.occurrence(path, position);
    return start ? (whyFixed(start.symbol) ?? rangeOfOccurrence(start).range) : NO_NAME;
  }

  rename(path: string, position: Position, newName: string): TextEdit[] | Refusal {
    // Edits that were worked out from an old version of a file would spoil it.
    this.filesChanged();
    const start = this.occurrence(path, position);
    return start ? rename(this.documents, this.programs, this.checked(path), start, newName) : NO_NAME;
  }

  outline(path: string): OutlineItem[] {
    return outlineOf(this.document(path), this.programs.parser, (key) => this.checked(path).context.subs.has(key));
  }

  /** The declarations of the whole workspace whose names hold the query's letters in order, the best first. */
  findNames(query: string): FoundName[] {
    const included = this.documents.open.flatMap((document) => [...this.programs.of(document).documents]);
    return findNames([...new Set([...included, ...this.documents.sources()])], this.programs.parser, query);
  }

  folds(path: string): Fold[] {
    return foldsOf(this.document(path), this.programs.parser);
  }

  /** What each name of the file is, in the order of the file. */
  colors(path: string): ColoredName[] {
    const [{ occurrences }, document] = [this.checked(path), this.document(path)];
    return document.rows.flatMap((_text, row) => {
      const byPlace = new Map(occurrences.onRow(document, row).map((each) => [each.character, each]));
      return [...byPlace.values()]
        .sort((a, b) => a.character - b.character)
        .map(({ line, character, length, symbol, isDeclaration }) => ({
          line,
          character,
          length,
          kind: symbol.kind,
          isDeclaration,
          isShared: isShared(symbol),
        }));
    });
  }

  /** An edit for each line that the formatter changes. */
  format(path: string, style?: Partial<Style>): TextEdit[] {
    return formatDocument(this.documents, this.document(path), {
      ...this.options,
      style,
      parser: this.programs.parser,
    });
  }

  private document(path: string): Document {
    const document = this.documents.get(path);
    if (!document) throw new Error(`${path} is not open, and cannot be read.`);
    return document;
  }

  private checked(path: string): Analysis {
    return this.programs.of(this.document(path)).finish();
  }

  private occurrence(path: string, position: Position): Occurrence | undefined {
    return this.checked(path).occurrences.at(this.document(path), position);
  }

  private cursor(document: Document, { line }: Position): Cursor {
    return cursorAt(this.documents, this.programs, document, line);
  }
}
