// Places warnings about shipping in the source, which the IR knows only by file and line.

import { type Site, siteAt } from "../ir/tree/nodes.ts";
import type { Diagnostics } from "../source/diagnostics.ts";
import { capitalize, isCode, type Location, type SourceLine, startOfFile } from "../source/line.ts";
import type { LoadedSource } from "../source/load.ts";

export class Warnings {
  private lines?: SourceLine[];
  private bySite?: Map<Site, SourceLine>;
  private capitals?: string[];

  constructor(
    private readonly source: LoadedSource,
    private readonly diagnostics: Diagnostics,
  ) {}

  private get code(): SourceLine[] {
    return (this.lines ??= this.source.lines.filter(isCode));
  }

  private warn(location: Location | undefined, message: string, hint?: string): void {
    this.diagnostics.warn(location ?? startOfFile(this.source.files[0]), "shipping", message, { hint });
  }

  atStart(message: string, hint: string): void {
    this.warn(undefined, message, hint);
  }

  /** Warns at the first line that holds the text. */
  atText(text: string, message: string, hint: string): void {
    const capitals = (this.capitals ??= this.code.map((line) => capitalize(line.text)));
    const wanted = capitalize(text);
    const index = capitals.findIndex((line) => line.includes(wanted));
    this.warn(index < 0 ? undefined : { line: this.code[index], at: capitals[index].indexOf(wanted) }, message, hint);
  }

  /** Warns at a statement's line, and points at the keyword if that line has it. */
  atSite(site: Site, message: string, hint?: string, keyword = ""): void {
    this.bySite ??= new Map(
      this.code.flatMap((line) => line.physical.map((_, part) => [siteAt(line.file.index, line.number + part), line])),
    );
    const line = this.bySite.get(site);
    const at = line && Math.max(capitalize(line.text).indexOf(keyword), line.text.search(/\S/));
    this.warn(line && { line, at: at! }, message, hint);
  }
}
