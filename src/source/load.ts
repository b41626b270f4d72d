// Turns the main file into the program's lines: follows $INCLUDE, $USELIBRARY and Append, and
// drops what $IF leaves out.

import { Appender, type Module } from "./append.ts";
import { conditionHolds, initialFlags } from "./conditions.ts";
import { CompileError, type Diagnostics } from "./diagnostics.ts";
import { type Directive, findDirective, readDirective } from "./directives.ts";
import { type Embed, readEmbed } from "./embeds.ts";
import { decodeSource, isTokenizedBasic, textToUnicode } from "./encoding.ts";
import { FileFinder, type Files, type FoundFile, normalizePath, type Search, searchPaths } from "./files.ts";
import { capitalize, type Location, type SourceFile, type SourceLine, splitLines, startOfFile } from "./line.ts";
import { Nesting, type Visit } from "./nesting.ts";
import { findLibrary } from "./use-library.ts";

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
  search: Search;
  allowsJavaScript: boolean;
}

interface OpenCondition {
  location: Location;
  active: boolean;
  /** No later branch may run: one has, or the whole $IF is being skipped. */
  settled: boolean;
}

/** A run-time error has ten bits to say which file it is in. */
const MOST_FILES = 1024;
const CONDITIONAL = /^\$(IF|ELSE|END)/i;

class Loader {
  private readonly source: LoadedSource;
  private readonly flags = initialFlags();
  private readonly includedOnce = new Set<string>();
  private readonly conditions: OpenCondition[] = [];
  private readonly nesting = new Nesting();
  private readonly appender: Appender;
  /** The names given to $USELIBRARY, and the parts of those libraries. */
  private readonly libraries = new Set<string>();
  private topLines: LoadedSource["lines"] = [];
  private readonly afterMain: Module[] = [];
  private readonly bottom: Module[] = [];

  constructor(
    search: Search,
    allowsJavaScript: boolean,
    private readonly diagnostics: Diagnostics,
  ) {
    this.source = { files: [], lines: [], embeds: [], search, allowsJavaScript };
    this.appender = new Appender(search, diagnostics);
  }

  load(file: SourceFile, bytes: Uint8Array): void {
    this.source.files[file.index] ??= file;
    if (isTokenizedBasic(bytes)) {
      const hint = 'Open it in QuickBASIC and use File, Save As, "Text". In GW-BASIC, use SAVE "name", A.';
      return this.diagnostics.error(startOfFile(file), "This file is in a binary format, not text.", { hint });
    }
    const outerConditions = this.conditions.length;
    this.nesting.during(this.visitTo(normalizePath(file.name)), () => {
      for (const line of splitLines(file, decodeSource(bytes))) this.diagnostics.attempt(() => this.take(line));
    });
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
    if (isCode && this.active) {
      this.source.lines.push(line);
      this.appender.notice(line);
    }
    if (location && (this.active || CONDITIONAL.test(line.text.slice(location.at)))) {
      this.obey(readDirective(location), location);
    }
  }

  private obey(directive: Directive, location: Location): void {
    const { search, embeds } = this.source;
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
      case "include": {
        const name = textToUnicode(directive.file);
        return this.include(
          search.finder.require(searchPaths(search, location, name), location, `The file ${name}`),
          location,
        );
      }
      case "useLibrary":
        return this.useLibrary(textToUnicode(directive.name), location);
      case "embed":
        return void embeds.push(readEmbed(directive, location, embeds, search));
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

  private include({ path, bytes }: FoundFile, location: Location, isAppended = false): void {
    if (this.includedOnce.has(path)) return;
    this.nesting.check(this.visitTo(path), location);
    const { files } = this.source;
    const index = files.find(({ name }) => name === path)?.index ?? files.length;
    if (index === MOST_FILES)
      throw new CompileError(location, `A program may have no more than ${MOST_FILES} files.`, { leavesGap: true });
    this.load({ name: path, index, includedFrom: location.line, isAppended }, bytes);
  }

  private visitTo(path: string): Visit {
    return { path, openConditions: this.conditions.length, flags: JSON.stringify([...this.flags]) };
  }

  /** The libraries that this one's top file uses reach `topLines` before it does. */
  private useLibrary(name: string, location: Location): void {
    if (this.libraries.has(name.toLowerCase())) return;
    this.libraries.add(name.toLowerCase());
    const { top, afterMain, bottom } = findLibrary(name, location, this.source.search);
    if (afterMain) this.afterMain.push({ ...afterMain, location });
    if (bottom) this.bottom.push({ ...bottom, location });
    const start = this.source.lines.length;
    if (top) this.include(top, location);
    this.topLines = this.topLines.concat(this.source.lines.splice(start));
  }

  /** Adds what goes after the last line, which may ask for more. */
  finish(): LoadedSource {
    for (;;) {
      const module = this.appender.next();
      const afterMain = module ? undefined : this.afterMain.shift();
      const next = module ?? afterMain ?? this.bottom.shift();
      if (!next) break;
      // The main module must not run on into a library's GOSUB routines.
      if (afterMain) this.source.lines.push({ ...afterMain.location.line, text: "END", physical: ["END"] });
      this.diagnostics.attempt(() => this.include(next, next.location, next === module));
    }
    const isCode = (line: SourceLine | Metacommand): boolean => !this.appender.directives.has(line as SourceLine);
    return { ...this.source, lines: this.topLines.concat(this.source.lines).filter(isCode) };
  }
}

export interface SourceOptions {
  files: Files;
  /** The folder of the global library. */
  library?: string;
  /** Its absolute path, which tells what the folders above the main file are called. */
  workingFolder?: string;
  /** Lets DECLARE LIBRARY bind to a .js file, which runs outside the sandbox. */
  allowJs?: boolean;
}

export function loadSource(entry: string, options: SourceOptions, diagnostics: Diagnostics): LoadedSource {
  const { files, library, workingFolder, allowJs = false } = options;
  const loader = new Loader({ finder: new FileFinder(files), entry, library, workingFolder }, allowJs, diagnostics);
  const main = { name: entry, index: 0 };
  const bytes = files.read(entry);
  if (bytes) loader.load(main, bytes);
  else diagnostics.error(startOfFile(main), "This file was not found.");
  return loader.finish();
}
