// Which program each file is part of, and the analysis of each, which is kept until one of its files changes.

import type { System } from "../source/flags.ts";
import type { LineCache } from "../source/reading.ts";
import { createLineParser } from "../syntax/shapes.ts";
import { Analysis, type ProgramOptions } from "./analysis.ts";
import type { Document } from "./document.ts";
import type { DocumentReader, Documents } from "./documents.ts";
import { candidatesFor, entryForLibrary } from "./entries.ts";

/** The parses of this many different lines are sure to be kept between edits. */
const KEPT_LINES = 250_000;

interface Program {
  analysis: Analysis;
  /** The generation of the documents in which the analysis was last found to be current. */
  generation: number;
  /** The last that was finished, while a newer one is not. */
  earlier?: Analysis;
}

export class Programs {
  readonly parser = createLineParser(KEPT_LINES);
  private readonly lineCache: LineCache = new WeakMap();
  /** By the path of the main file. */
  private readonly programs = new Map<string, Program>();
  /** The path of the main file, by the key of a file. */
  private readonly entries = new Map<string, string>();
  /** The keys of the files whose main file need not be sought again. */
  private readonly settled = new Set<string>();

  constructor(
    private readonly documents: Documents,
    private readonly options: ProgramOptions,
  ) {}

  /** For when files or their $INCLUDEs have changed. Programs that no open file is part of are dropped. */
  reconsider(): void {
    const wanted = new Set(this.documents.open.map(({ key }) => this.entries.get(key)));
    for (const entry of this.programs.keys()) if (!wanted.has(entry)) this.programs.delete(entry);
    this.settled.clear();
  }

  /** A new analysis, which is not kept. */
  analyze(entry: string, system?: System, reader: DocumentReader = this.documents): Analysis {
    return new Analysis(entry, reader, this.parser, { ...this.options, system, lineCache: this.lineCache });
  }

  /** The analysis of the file's program as it now stands, which may not be finished. */
  of(document: Document): Analysis {
    const known = this.settled.has(document.key) ? this.current(this.entries.get(document.key)!) : undefined;
    if (known?.documents.has(document)) return known;
    const found = this.findProgram(document);
    this.entries.set(document.key, found.entry);
    this.settled.add(document.key);
    return found;
  }

  /** The same as `of(document).entry`, but it does not read the program again after an edit. */
  entryOf(document: Document): string {
    return this.entries.get(document.key) ?? this.of(document).entry;
  }

  /** The newest finished analysis of the file's program, which may be of older texts. */
  lastFinished({ key }: Document): Analysis | undefined {
    const program = this.settled.has(key) ? this.programs.get(this.entries.get(key)!) : undefined;
    return program?.analysis.isFinished ? program.analysis : program?.earlier;
  }

  private current(entry: string): Analysis {
    const { generation } = this.documents;
    const program = this.programs.get(entry);
    if (program && (program.generation === generation || program.analysis.changedPaths(this.documents).length === 0)) {
      program.generation = generation;
      if (program.analysis.isFinished) program.earlier = undefined;
      return program.analysis;
    }
    const earlier = program?.analysis.isFinished ? program.analysis : program?.earlier;
    const analysis = this.analyze(entry);
    this.programs.set(entry, { analysis, generation, earlier });
    return analysis;
  }

  private findProgram(document: Document): Analysis {
    for (const candidate of candidatesFor(this.documents, document)) {
      const entry = candidate.document.path;
      const wasKept = this.programs.has(entry);
      const analysis = this.current(entry);
      if (analysis.documents.has(document)) return analysis;
      if (!wasKept) this.programs.delete(entry);
    }
    const library = entryForLibrary(this.documents, document);
    const paired = library === undefined ? undefined : this.current(library);
    return paired?.documents.has(document) ? paired : this.current(document.path);
  }
}
