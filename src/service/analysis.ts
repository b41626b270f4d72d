// One program as the compiler's front end sees it, at one version of each of its files.

import { checkInSteps } from "../check/check.ts";
import { Context } from "../check/context.ts";
import { SymbolTable } from "../check/symbols.ts";
import { Diagnostics, type Finding, reportStackOverflow } from "../source/diagnostics.ts";
import type { Files } from "../source/files.ts";
import type { System } from "../source/flags.ts";
import type { Location, SourceLine } from "../source/line.ts";
import { type LoadedSource, loadSource, type SourceOptions } from "../source/load.ts";
import { nestLines, parseLinesInSteps } from "../syntax/parse.ts";
import type { LineParser } from "../syntax/shapes.ts";
import type { Document } from "./document.ts";
import type { DocumentReader } from "./documents.ts";
import { Occurrences } from "./occurrences.ts";
import { Places } from "./places.ts";
import type { FileRange } from "./types.ts";

export type ProgramOptions = Pick<SourceOptions, "library" | "workingFolder" | "explicit">;

/** A program: its main file, and the system that its $IFs see. */
export interface Target {
  entry: string;
  system: System;
}

/** Making one reads the program's files. Parsing and checking then go in steps, between which other work can be done. */
export class Analysis {
  readonly diagnostics = new Diagnostics();
  readonly symbols = new SymbolTable();
  readonly source: LoadedSource;
  readonly context: Context;
  /** Every path that was asked for, also in vain. */
  readonly read = new Map<string, Document | undefined>();
  /** The source files. */
  readonly documents: Set<Document>;
  /** With part of the program missing, only the errors of reading it are worth showing. */
  private readonly gapFindings?: Finding[];
  private steps?: Generator<unknown, void>;
  private hasReachedEnd = false;
  private cachedPlaces?: Places;
  private cachedOccurrences?: Occurrences;

  constructor(
    readonly target: Target,
    reader: DocumentReader,
    parser: LineParser,
    options: Omit<SourceOptions, "files">,
  ) {
    const { entry, system } = target;
    const files: Files = {
      read: (path) => {
        if (!this.read.has(path)) this.read.set(path, reader.get(path));
        return this.read.get(path)?.bytes;
      },
      list: (folder) => reader.list(folder),
    };
    // Whether JavaScript may run is the build's decision, and checking runs none.
    const sourceOptions = { ...options, system, files, allowJs: true };
    const loaded = this.diagnostics.untilGivingUp(() => loadSource(entry, sourceOptions, this.diagnostics));
    this.source = loaded ?? loadSource(entry, { files: { read: () => new Uint8Array() } }, new Diagnostics());
    this.documents = new Set(this.source.files.flatMap(({ name }) => this.read.get(name) ?? []));
    this.context = new Context(this.source, this.diagnostics, this.symbols);
    if (this.diagnostics.hasGap || !loaded) this.gapFindings = this.diagnostics.findings();
    this.steps = this.parseAndCheck(parser);
  }

  private *parseAndCheck(parser: LineParser): Generator<unknown, void> {
    const tree = nestLines(yield* parseLinesInSteps(this.source, parser), this.diagnostics);
    yield;
    const { main, procedures } = yield* checkInSteps(this.context, tree);
    // No question is about the code, which takes much of the memory.
    for (const procedure of [main, ...procedures]) procedure.body = [];
    this.hasReachedEnd = true;
  }

  /** No file is missing, and checking did not give up at a limit. */
  get isWhole(): boolean {
    return this.hasReachedEnd && !this.gapFindings;
  }

  get isFinished(): boolean {
    return !this.steps;
  }

  /** Works until it is finished, or until `mustPause` says so. */
  advance(mustPause: () => boolean): void {
    const { steps, diagnostics } = this;
    if (!steps) return;
    this.steps = undefined;
    try {
      diagnostics.untilGivingUp(() => {
        while (!steps.next().done) if (mustPause()) return void (this.steps = steps);
      });
    } catch (error) {
      diagnostics.untilGivingUp(() => reportStackOverflow(this.target.entry, error, diagnostics));
    }
  }

  finish(): this {
    this.advance(() => false);
    return this;
  }

  /** The files that are no longer as they were read. A file that was missing may have turned up under another spelling. */
  changedPaths(reader: DocumentReader): string[] {
    const changed = [...this.read].filter(([path, document]) => reader.get(path) !== document).map(([path]) => path);
    return this.gapFindings && changed.length === 0 ? [this.target.entry] : changed;
  }

  get findings(): Finding[] {
    return this.gapFindings ?? this.diagnostics.findings();
  }

  get places(): Places {
    return (this.cachedPlaces ??= new Places(this));
  }

  get occurrences(): Occurrences {
    return (this.cachedOccurrences ??= new Occurrences(this));
  }

  documentOf({ file }: SourceLine): Document {
    return this.read.get(file.name)!;
  }

  rangeOf(location: Location): FileRange {
    const document = this.documentOf(location.line);
    return { path: document.path, range: document.rangeOf(location) };
  }
}
