// The Append directive, which puts a module of a library at the end of the program.

import { CompileError, type Diagnostics } from "./diagnostics.ts";
import { type AppendLine, readAppendLine } from "./directives.ts";
import { textToUnicode } from "./encoding.ts";
import { besideFile, type FoundFile, normalizePath } from "./files.ts";
import { LIMITS } from "./limits.ts";
import { commentStart, type Location, type SourceLine, wholeLine } from "./line.ts";
import { type Search, searchPaths } from "./search.ts";

const PORTABLE_NAME = /^[a-z0-9]{1,8}$/i;
const MAY_MATTER = /^\s*(SUB\s+)?(APPEND|DOS|WIN)\b/i;

export interface Module extends FoundFile {
  location: Location;
}

export class Appender {
  /** The lines that turned out to be directives, and so are no part of the program. */
  readonly directives = new Set<SourceLine>();
  private readonly waiting: { line: SourceLine; directive: AppendLine }[] = [];
  private readonly subs = new Set<string>();
  private readonly appended = new Set<string>();
  private system?: "Dos" | "Win";
  private isAtTop = true;

  constructor(
    private readonly search: Search,
    private readonly diagnostics: Diagnostics,
  ) {}

  /**
   * Looks for directives, and for the SUBs that would make them calls. It must be given every line of code, in order.
   */
  notice(line: SourceLine): void {
    const isTop = this.isAtTop && !line.file.includedFrom;
    const directive = MAY_MATTER.test(line.text) ? readAppendLine(line) : undefined;
    if (directive?.kind === "sub") this.subs.add(directive.name);
    else if (directive?.kind === "append" || (directive && isTop)) this.waiting.push({ line, directive });
    if (isTop && directive?.kind !== "append") this.isAtTop = line.text.slice(0, commentStart(line.text)).trim() === "";
  }

  /**
   * The next module to append. Directives are judged only now, because in a program that has a SUB of that name,
   * `Win` and `Append a: Draw` are calls.
   */
  next(): Module | undefined {
    const system = this.waiting.find(({ directive }) => directive.kind === "system");
    if (system?.directive.kind === "system" && !this.subs.has(system.directive.name)) {
      this.system = system.directive.name === "DOS" ? "Dos" : "Win";
      this.directives.add(system.line);
    }
    const areCalls = this.subs.has("APPEND") && this.appended.size === 0;
    for (let first; (first = this.waiting.shift());) {
      const { line, directive } = first;
      if (directive.kind !== "append" || areCalls) continue;
      this.directives.add(line);
      const module = this.diagnostics.attempt(() => this.findNew(directive, wholeLine(line, directive.at)));
      if (module) return module;
    }
    return undefined;
  }

  private findNew({ place, target }: AppendLine & { kind: "append" }, location: Location): Module | undefined {
    const name = textToUnicode(target);
    const stem = name.replace(/\.txt$/i, "");
    const leaf = place === "A" ? stem.replace(/.*[\\/]/, "") : stem;
    if (!PORTABLE_NAME.test(leaf))
      this.diagnostics.warn(
        location,
        "module-name",
        `The name of a module should be 1 to 8 letters and digits, and ${leaf} is not.`,
      );
    const names = stem === name ? [`${name}.txt`, name] : [name];
    const paths = names.flatMap((each) =>
      place === "A"
        ? searchPaths(this.search, location, each)
        : [normalizePath(`${this.folderOf(place, location)}/${each}`)],
    );
    const found = this.search.finder.require(paths, location, `The module ${name}`);
    if (this.appended.has(found.path) || found.path === normalizePath(this.search.entry)) return undefined;
    this.appended.add(found.path);
    if (this.appended.size > LIMITS.appendedModules) {
      const message = `A program may append no more than ${LIMITS.appendedModules} modules, and ${name} is one too many.`;
      throw new CompileError(location, "missing-file", message, { leavesGap: true });
    }
    return { ...found, location };
  }

  private folderOf(place: string, location: Location): string {
    const { entry, library } = this.search;
    if (place === "L") return besideFile(entry, "Library");
    const inner = { E: "", D: "Dos", W: "Win", G: this.system }[place];
    if (inner === undefined) {
      const hint = "Start the program with one of those lines, or write Append D: or Append W:.";
      const message = "Append G: needs a Dos or Win line at the top of the program, to choose a folder.";
      throw new CompileError(location, "limit", message, { hint, leavesGap: true });
    }
    if (library === undefined)
      throw new CompileError(location, "missing-file", "No global library is set.", { leavesGap: true });
    return `${library}/${inner}`;
  }
}
