// Which program each file is part of, and the analysis of each, which is kept until one of its files changes.

import type { LineCache } from "../source/reading.ts";
import { createLineParser } from "../syntax/shapes.ts";
import { Analysis, type ProgramOptions, type Target } from "./analysis.ts";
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

const keyOf = ({ entry, system }: Target): string => `${system} ${entry}`;
const lastFinishedOf = (program?: Program): Analysis | undefined =>
  program?.analysis.isFinished ? program.analysis : program?.earlier;

export class Programs {
  readonly parser = createLineParser(KEPT_LINES);
  private readonly lineCache: LineCache = new WeakMap();
  private readonly programs = new Map<string, Program>();
  /** The program of each file, by the file's key. */
  private readonly targets = new Map<string, Target>();
  /** The keys of the files whose program need not be sought again. */
  private readonly settled = new Set<string>();

  constructor(
    private readonly documents: Documents,
    private readonly options: ProgramOptions,
  ) {}

  /** For when files or their $INCLUDEs have changed. Programs that no open file is part of are dropped. */
  reconsider(): void {
    const wanted = new Set(this.documents.open.flatMap(({ key }) => this.targets.get(key) ?? []).map(keyOf));
    for (const key of this.programs.keys()) if (!wanted.has(key)) this.programs.delete(key);
    this.settled.clear();
  }

  /** A new analysis, which is not kept. */
  analyze(target: Target, reader: DocumentReader = this.documents): Analysis {
    return new Analysis(target, reader, this.parser, { ...this.options, lineCache: this.lineCache });
  }

  /** The analysis of the file's program as it now stands, which may not be finished. */
  of(document: Document): Analysis {
    const known = this.settled.has(document.key) ? this.current(this.targets.get(document.key)!) : undefined;
    if (known?.documents.has(document)) return known;
    const found = this.findProgram(document);
    this.targets.set(document.key, found.target);
    this.settled.add(document.key);
    return found;
  }

  /** The main file as it was last found, which saves reading the program again after an edit. */
  entryOf(document: Document): string {
    return (this.targets.get(document.key) ?? this.of(document).target).entry;
  }

  /** The newest finished analysis of the file's program, which may be of older texts. */
  lastFinished({ key }: Document): Analysis | undefined {
    return this.settled.has(key) ? lastFinishedOf(this.programs.get(keyOf(this.targets.get(key)!))) : undefined;
  }

  private current(target: Target): Analysis {
    const { generation } = this.documents;
    const program = this.programs.get(keyOf(target));
    if (program && (program.generation === generation || program.analysis.changedPaths(this.documents).length === 0)) {
      program.generation = generation;
      if (program.analysis.isFinished) program.earlier = undefined;
      return program.analysis;
    }
    const analysis = this.analyze(target);
    this.programs.set(keyOf(target), { analysis, generation, earlier: lastFinishedOf(program) });
    return analysis;
  }

  private *possibleTargets(document: Document): Generator<Target> {
    const entries = candidatesFor(this.documents, document).map((candidate) => candidate.document.path);
    for (const system of ["linux", "windows"] as const) for (const entry of entries) yield { entry, system };
    const entry = entryForLibrary(this.documents, document);
    if (entry !== undefined) yield { entry, system: "linux" };
  }

  private findProgram(document: Document): Analysis {
    for (const target of this.possibleTargets(document)) {
      const wasKept = this.programs.has(keyOf(target));
      const analysis = this.current(target);
      if (analysis.documents.has(document)) return analysis;
      if (!wasKept) this.programs.delete(keyOf(target));
    }
    return this.current({ entry: document.path, system: "linux" });
  }
}
