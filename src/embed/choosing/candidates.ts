// Explores the program's folder, and ranks each file by how likely the program is to open it.

import {
  clutterByName,
  hasPersonalName,
  isBasic,
  isClutterFolder,
  isEveryday,
  mayBeData,
  type Reason,
} from "./clutter.ts";
import type { Entry, OwnFolder } from "./own-folder.ts";
import type { Spelling } from "./spelling.ts";

/**
 * The program's strings spell a `named` file. They give the ending or the folder of a `likely` one. A `guessed` one
 * is merely there, in the folder of a program that works out names as it runs.
 */
export type Rank = "named" | "likely" | "guessed";

/** Whether a folder belongs to this program alone, to many programs, or to the user, as Downloads does. */
export type Ownership = "own" | "crowded" | "personal";

export interface Clues {
  folder: OwnFolder;
  spelling: Spelling;
  /** The program reads a file whose name is not a constant. */
  computesNames: boolean;
  /** The paths of the program's own source files. */
  sources: Set<string>;
}

const DEEPEST_FOLDER = 16;
/** Exploring stops after this many files and folders. */
export const MOST_ENTRIES = 100_000;
/** How far down a folder is searched for another program. */
const PROJECT_DEPTH = 3;

export class Candidates {
  readonly ranks = new Map<Entry, Rank>();
  /** The folders that were explored. The page has them even if they are empty, so that the program can save there. */
  readonly folders: Entry[] = [];
  readonly leftOut = new Map<Entry, Reason>();
  isCutShort = false;

  constructor(
    private readonly clues: Clues,
    ownership: Ownership,
  ) {
    this.explore(clues.folder.root, ownership, false, 0);
  }

  /** Whether a folder holds some other BASIC program, and none of this program's source. */
  private isOtherProject(entry: Entry): boolean {
    const { folder, sources } = this.clues;
    const holdsProgram = (inner: Entry, depth: number): boolean =>
      inner.isFolder
        ? depth < PROJECT_DEPTH && folder.childrenOf(inner).some((child) => holdsProgram(child, depth + 1))
        : /\.bas$/i.test(inner.name);
    return ![...sources].some((path) => path.startsWith(`${entry.path}/`)) && holdsProgram(entry, 0);
  }

  private whyNotExplore(entry: Entry, ownership: Ownership, takesAll: boolean): Reason | undefined {
    if (isClutterFolder(entry.name)) return "archives, documents and working files";
    if (takesAll) return undefined;
    if (!this.clues.computesNames || ownership === "personal") return "not named by the program";
    if (this.isOtherProject(entry)) return "other projects";
    return ownership === "own" ? undefined : "not named by the program";
  }

  private considerFolder(entry: Entry, ownership: Ownership, takesAll: boolean, depth: number): void {
    const { spelling } = this.clues;
    const isNamed = spelling.leadsInto(entry.name);
    const reason = isNamed ? undefined : this.whyNotExplore(entry, ownership, takesAll);
    if (reason || depth >= DEEPEST_FOLDER) return void this.leftOut.set(entry, reason ?? "too much data");
    this.folders.push(entry);
    // A program in a home folder may well say "Documents/", and does not mean all that is in it.
    const isWhole =
      isNamed && spelling.namesFolder(entry.name) && !(ownership === "personal" && hasPersonalName(entry.name));
    this.explore(entry, ownership === "crowded" ? "own" : ownership, takesAll || isWhole, depth + 1);
  }

  private rankOf({ name }: Entry, ownership: Ownership, takesAll: boolean): Rank | Reason {
    const { spelling, computesNames } = this.clues;
    const clutter = clutterByName(name);
    const isSpelled = spelling.namesFile(name);
    if (isSpelled && (!clutter || spelling.namesInFull(name))) return "named";
    // A game's packs may be archives, and its help may be documents, if it asks for them by their ending.
    const hasEnding = spelling.namesEnding(name);
    if (clutter && !(hasEnding && mayBeData(name) && ownership !== "personal")) return clutter;
    if (takesAll || isSpelled) return "likely";
    if (!computesNames) return "not named by the program";
    if (ownership === "personal") return hasEnding && !isEveryday(name) ? "likely" : "not named by the program";
    return hasEnding ? "likely" : "guessed";
  }

  private explore(folder: Entry, ownership: Ownership, takesAll: boolean, depth: number): void {
    this.isCutShort ||= this.ranks.size + this.leftOut.size + this.folders.length > MOST_ENTRIES;
    if (this.isCutShort) return void this.leftOut.set(folder, "too much data");
    for (const entry of this.clues.folder.childrenOf(folder)) {
      if (this.clues.sources.has(entry.path)) continue;
      if (entry.isPrivate) {
        this.leftOut.set(entry, "hidden or private");
      } else if (entry.isFolder) {
        this.considerFolder(entry, ownership, takesAll, depth);
      } else {
        const verdict = this.rankOf(entry, ownership, takesAll);
        if (verdict === "named" || verdict === "likely" || verdict === "guessed") this.ranks.set(entry, verdict);
        else this.leftOut.set(entry, verdict);
      }
    }
  }
}

/** With this many other programs beside it, a program does not have its folder to itself. */
const CROWD = 25;

export function isCrowded({ folder, sources }: Clues): boolean {
  const children = folder.childrenOf(folder.root);
  const hasQb64 =
    children.some(({ name }) => /^qb64(pe)?(\.exe)?$/i.test(name)) && folder.find(folder.root, "internal");
  return Boolean(hasQb64) || children.filter(({ name, path }) => isBasic(name) && !sources.has(path)).length >= CROWD;
}
