// Turns the main file into the program's lines: follows $INCLUDE, and drops what $IF leaves out.

import { conditionHolds, initialFlags } from "./conditions.ts";
import { CompileError, type Diagnostics } from "./diagnostics.ts";
import { type Directive, findDirective, readDirective } from "./directives.ts";
import { type Embed, readEmbed } from "./embeds.ts";
import { decodeSource, isTokenizedBasic, textToUnicode } from "./encoding.ts";
import { besideFile, FileFinder, type Files, normalizePath } from "./files.ts";
import { capitalize, type Location, type SourceFile, type SourceLine, splitLines } from "./line.ts";

/** A metacommand that is the checker's business, such as $CHECKING or $DYNAMIC. */
export interface Metacommand extends Location {
  name: string;
  /** The text after the colon, as written. */
  argument: string;
}

export interface LoadedSource {
  files: SourceFile[];
  lines: (SourceLine | Metacommand)[];
  embeds: Embed[];
}

interface OpenCondition {
  location: Location;
  active: boolean;
  /** No later branch may run: one has, or the whole $IF is being skipped. */
  settled: boolean;
}

export const DEEPEST_INCLUDE = 100;
const CONDITIONAL = /^\$(IF|ELSE|END)/i;

class Loader {
  readonly source: LoadedSource = { files: [], lines: [], embeds: [] };
  private readonly flags = initialFlags();
  private readonly includedOnce = new Set<string>();
  private readonly conditions: OpenCondition[] = [];

  constructor(
    private readonly finder: FileFinder,
    private readonly diagnostics: Diagnostics,
  ) {}

  load(name: string, bytes: Uint8Array, includedFrom?: SourceLine): void {
    const file = { name, index: this.source.files.length, includedFrom };
    this.source.files.push(file);
    if (isTokenizedBasic(bytes)) {
      const hint = 'Open it in QuickBASIC and use File, Save As, "Text". In GW-BASIC, use SAVE "name", A.';
      const location = { line: splitLines(file, "")[0], at: 0 };
      return this.diagnostics.error(location, "This file is in a binary format, not text.", { hint });
    }
    const outerConditions = this.conditions.length;
    for (const line of splitLines(file, decodeSource(bytes))) this.diagnostics.attempt(() => this.take(line));
    for (const { location } of this.conditions.splice(outerConditions)) {
      this.diagnostics.error(location, "This $IF has no $END IF.");
    }
  }

  private get active(): boolean {
    return this.conditions.at(-1)?.active ?? true;
  }

  private take(line: SourceLine): void {
    const location = findDirective(line);
    const isCode = !location || line.text.slice(0, location.at).trim() !== "";
    if (isCode && this.active) this.source.lines.push(line);
    if (location && (this.active || CONDITIONAL.test(line.text.slice(location.at)))) {
      this.obey(readDirective(location), location);
    }
  }

  private obey(directive: Directive, location: Location): void {
    switch (directive.kind) {
      case "if":
        this.conditions.push({ location, active: false, settled: !this.active });
        return this.branch(location, conditionHolds(directive.tests, this.flags));
      case "elseIf":
        return this.branch(location, conditionHolds(directive.tests, this.flags));
      case "else":
        return this.branch(location, true);
      case "endIf":
        if (!this.conditions.pop()) throw new CompileError(location, "This $END IF has no $IF before it.");
        return;
      case "let":
        return void this.flags.set(directive.flag, directive.value);
      case "include":
        return this.include(textToUnicode(directive.file), location);
      case "embed":
        return void this.source.embeds.push(readEmbed(directive, location, this.source, this.finder));
      case "other":
        return this.pass({ ...location, name: directive.name, argument: directive.argument });
    }
  }

  private branch(location: Location, holds: boolean): void {
    const open = this.conditions.at(-1);
    if (!open) throw new CompileError(location, "This has no $IF before it.");
    open.active = holds && !open.settled;
    open.settled ||= holds;
  }

  private pass(metacommand: Metacommand): void {
    const { name, argument, line } = metacommand;
    if (name === "$INCLUDEONCE") return void this.includedOnce.add(normalizePath(line.file.name));
    if (name === "$IF") this.conditions.push({ location: metacommand, active: false, settled: true });
    if (name === "$CONSOLE") this.flags.set("_CONSOLE_", capitalize(argument).startsWith("ONLY") ? "2" : "1");
    if (name === "$ASSERTS") this.flags.set("_ASSERTS_", "1");
    this.source.lines.push(metacommand);
  }

  private include(name: string, location: Location): void {
    const { line } = location;
    const paths = [besideFile(line.file.name, name), besideFile(this.source.files[0].name, name), normalizePath(name)];
    const { path, bytes } = this.finder.require(paths, location, `The file ${name}`);
    if (this.includedOnce.has(path)) return;
    let depth = 0;
    for (let from: SourceLine | undefined = line; from; from = from.file.includedFrom) depth++;
    if (depth > DEEPEST_INCLUDE)
      throw new CompileError(location, `$INCLUDE goes more than ${DEEPEST_INCLUDE} files deep.`);
    this.load(path, bytes, line);
  }
}

export function loadSource(entry: string, files: Files, diagnostics: Diagnostics): LoadedSource {
  const loader = new Loader(new FileFinder(files), diagnostics);
  const bytes = files.read(entry);
  if (bytes) loader.load(entry, bytes);
  else diagnostics.error({ line: splitLines({ name: entry, index: 0 }, "")[0], at: 0 }, "This file was not found.");
  return loader.source;
}
