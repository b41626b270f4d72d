// Turns the main file into the program's lines: follows $INCLUDE, $USELIBRARY and Append, and
// drops what $IF leaves out.

import { Appender, type Module } from "./append.ts";
import type { Clang } from "./clang.ts";
import { Conditions } from "./conditions.ts";
import { CompileError, Diagnostics } from "./diagnostics.ts";
import { type Directive, findDirectives, type FlagTest, readDirective } from "./directives.ts";
import { type Embed, readEmbed } from "./embeds.ts";
import { textToUnicode } from "./encoding.ts";
import { FEATURE_FLAGS, featuresOf } from "./feature-flags.ts";
import { type Files, type FoundFile, normalizePath } from "./files.ts";
import { conditionHolds, initialFlags, type System } from "./flags.ts";
import { IncludeChain, type Visit } from "./include-chain.ts";
import { LIMITS, MOST_SOURCE_BYTES } from "./limits.ts";
import {
  isMetacommand,
  type Location,
  type Metacommand,
  type SourceFile,
  type SourceLine,
  startOfFile,
} from "./line.ts";
import { type LineCache, SourceReader } from "./reading.ts";
import { FileFinder, type Search, searchPaths } from "./search.ts";
import { findLibrary } from "./use-library.ts";

export interface LoadedSource extends Pick<SourceOptions, "findClang">, Pick<Files, "realPath"> {
  files: SourceFile[];
  lines: (SourceLine | Metacommand)[];
  /** The lines that $IF has left out, but for its own, each with the last of `lines` before it. */
  skipped: { line: SourceLine; after?: SourceLine | Metacommand }[];
  /** Where each file was brought in, also when $INCLUDEONCE then passed over it. */
  inclusions: { location: Location; path: string }[];
  embeds: Embed[];
  search: Search;
  allowsJavaScript: boolean;
  isExplicit: boolean;
}

const CONDITIONAL = /^\$(IF|ELSE|END)/i;

class Loader {
  private readonly source: LoadedSource;
  /** Whether an $IF has asked what the program uses. */
  asksAboutFeatures = false;
  private readonly includedOnce = new Set<string>();
  private readonly conditions: Conditions;
  private readonly includeChain = new IncludeChain();
  private readonly reader: SourceReader;
  private readonly appender: Appender;
  /** The names given to $USELIBRARY, and the parts of those libraries. */
  private readonly libraries = new Set<string>();
  private topLines: LoadedSource["lines"] = [];
  private readonly afterMain: Module[] = [];
  private readonly bottom: Module[] = [];

  constructor(
    search: Search,
    { allowJs = false, explicit = false, findClang, files, lineCache }: SourceOptions,
    private readonly flags: Map<string, string>,
    private readonly diagnostics: Diagnostics,
  ) {
    this.source = {
      files: [],
      lines: [],
      skipped: [],
      inclusions: [],
      embeds: [],
      search,
      allowsJavaScript: allowJs,
      isExplicit: explicit,
      findClang,
      realPath: files.realPath,
    };
    this.reader = new SourceReader(lineCache);
    this.conditions = new Conditions(diagnostics);
    this.appender = new Appender(search, diagnostics);
  }

  load(file: SourceFile, bytes: Uint8Array): void {
    this.source.files[file.index] ??= file;
    const lines = this.diagnostics.attempt(() => this.reader.linesOf(file, bytes)) ?? [];
    const outerConditions = this.conditions.depth;
    this.includeChain.during(this.visitTo(normalizePath(file.name)), () => {
      for (const line of lines) this.diagnostics.attempt(() => this.take(line));
    });
    this.conditions.abandonFrom(outerConditions);
  }

  private take(line: SourceLine): void {
    const locations = findDirectives(line);
    const hasCode = locations.length === 0 || line.text.slice(0, locations[0].at).trim() !== "";
    if (hasCode && this.conditions.active) {
      this.source.lines.push(line);
      this.appender.notice(line);
    } else if (!this.conditions.active && !CONDITIONAL.test(line.text.trimStart()))
      this.source.skipped.push({ line, after: this.source.lines.at(-1) });
    for (const location of locations) {
      if (this.conditions.active || CONDITIONAL.test(line.text.slice(location.at)))
        this.obey(readDirective(location), location);
    }
  }

  private obey(directive: Directive, location: Required<Location>): void {
    const { search, embeds } = this.source;
    switch (directive.kind) {
      case "if":
        return this.conditions.begin(location, this.holds(directive.tests));
      case "elseIf":
        return this.conditions.branch(location, this.holds(directive.tests));
      case "else":
        return this.conditions.branch(location);
      case "endIf":
        return this.conditions.end(location);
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
        return this.passOn({ ...location, name: directive.name, argument: directive.argument });
    }
  }

  private holds(tests: FlagTest[]): boolean {
    this.asksAboutFeatures ||= tests.some(({ flag }) => FEATURE_FLAGS.includes(flag));
    return conditionHolds(tests, this.flags);
  }

  private passOn(metacommand: Metacommand): void {
    const { name, line } = metacommand;
    if (name === "$INCLUDEONCE") return void this.includedOnce.add(normalizePath(line.file.name));
    if (name === "$IF") this.conditions.beginSkipping(metacommand);
    this.source.lines.push(metacommand);
  }

  private include({ path, bytes }: FoundFile, location: Location, isAppended = false): void {
    this.source.inclusions.push({ location, path });
    if (this.includedOnce.has(path)) return;
    this.includeChain.check(this.visitTo(path), location);
    const { files } = this.source;
    const index = files.find(({ name }) => name === path)?.index ?? files.length;
    if (index === LIMITS.files)
      throw new CompileError(location, "limit", `A program may have no more than ${LIMITS.files} files.`, {
        leavesGap: true,
      });
    this.load({ name: path, index, includedFrom: location.line, isAppended }, bytes);
  }

  private visitTo(path: string): Visit {
    return { path, openConditions: this.conditions.depth, flags: JSON.stringify([...this.flags]) };
  }

  /**
   * Brings in a library of $USELIBRARY. Its top file goes before the program, and after those of the libraries that it
   * uses.
   */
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

  /** Adds the appended modules and the libraries' last parts, which may themselves ask for more. */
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
    const isKept = (line: SourceLine | Metacommand): boolean => !this.appender.directives.has(line as SourceLine);
    return { ...this.source, lines: this.topLines.concat(this.source.lines).filter(isKept) };
  }
}

export interface SourceOptions {
  files: Files;
  /** The folder of the global library. */
  library?: string;
  /** The absolute path of the working folder, which tells what the folders above the main file are called. */
  workingFolder?: string;
  /** Lets DECLARE LIBRARY bind to a .js file, which runs outside the sandbox. */
  allowJs?: boolean;
  /** Called only if the program has C headers. */
  findClang?: () => Clang | undefined;
  /** As if the program began with OPTION _EXPLICIT. */
  explicit?: boolean;
  /** The system that `$IF` sees. By default Linux. */
  system?: System;
  /** For a caller that reads a program again after each edit. */
  lineCache?: LineCache;
}

/**
 * $IF normally sees QB64-PE 4.6. A program that stops with $ERROR under that is tried as this version, whose keywords
 * are built too.
 */
const NEWEST_VERSION = "4.7.0";

const stopsItself = ({ lines }: LoadedSource): boolean =>
  lines.some((line) => isMetacommand(line) && line.name === "$ERROR");

export function loadSource(entry: string, options: SourceOptions, diagnostics: Diagnostics): LoadedSource {
  const { files, library, workingFolder, explicit = false } = options;
  const search = { finder: new FileFinder(files), entry, library, workingFolder };
  const bytes = files.read(entry, MOST_SOURCE_BYTES);
  function load(features: Map<string, string>, found: Diagnostics): { source: LoadedSource; isSettled: boolean } {
    const loader = new Loader(search, options, initialFlags(features, options.system), found);
    const main = { name: entry, index: 0 };
    if (bytes) loader.load(main, bytes);
    else found.error(startOfFile(main), "missing-file", "This file was not found.");
    return { source: loader.finish(), isSettled: !loader.asksAboutFeatures && found.findings().length === 0 };
  }
  function settle(version: [string, string][], found: Diagnostics): LoadedSource {
    // What a program uses is known only once it has been read, so one that asks is read again.
    const trial = new Diagnostics();
    const first = trial.untilGivingUp(() => load(new Map(version), trial));
    if (first?.isSettled) return first.source;
    return load(new Map([...version, ...featuresOf(first?.source.lines ?? [], explicit)]), found).source;
  }
  const source = settle([], diagnostics);
  if (diagnostics.hasErrors || !stopsItself(source)) return source;
  const trial = new Diagnostics();
  const newer = trial.untilGivingUp(() => settle([["VERSION", NEWEST_VERSION]], trial));
  return newer && !trial.hasErrors && !stopsItself(newer) ? newer : source;
}
