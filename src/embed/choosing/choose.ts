// Chooses the files that a page carries with no flag. docs/browser.md gives the rules.

import { kindOfFile } from "../../source/file-kind.ts";
import type { Files } from "../../source/files.ts";
import type { AssetFile } from "../assets.ts";
import { Candidates, type Clues, isCrowded, type Ownership, type Rank } from "./candidates.ts";
import { clutterByKind, clutterByName, isPersonalFolder, mayBeData, type Reason } from "./clutter.ts";
import { type Use, useOfKind } from "./file-uses.ts";
import { mentionedNames } from "./mentions.ts";
import type { Entry } from "./own-folder.ts";
import { leafOf } from "./spelling.ts";

export interface LeftOut {
  /** The path from the program's folder. A folder's path ends in a slash. */
  name: string;
  reason: Reason;
}

export interface Choice {
  files: AssetFile[];
  /** The folders to create in the page, as paths from the program's folder with a final slash. */
  folders: string[];
  leftOut: LeftOut[];
  ownership: Ownership;
}

export interface ChoiceOptions extends Omit<Clues, "computesNames"> {
  files: Files;
  /** The kinds of file that the program reads by names that are not constants. */
  computed: Set<Use>;
  /** How many bytes the files may come to. */
  room: number;
  /** The files that are shipped already, by their names in the folder. */
  given: Map<string | undefined, AssetFile>;
}

/** How many bytes may go to files that nothing in the program names. */
const ROOM_FOR_GUESSES: Record<Ownership, number> = { own: 150 << 20, crowded: 20 << 20, personal: 0 };

class Chooser {
  private readonly chosen = new Map<Entry, Uint8Array>();
  private readonly candidates: Candidates;
  /** The files seen so far, by their base names in lower case. */
  private readonly byLeaf = new Map<string, Entry[]>();
  private room: number;

  constructor(
    private readonly options: ChoiceOptions,
    private readonly ownership: Ownership,
  ) {
    this.candidates = new Candidates({ ...options, computesNames: options.computed.size > 0 }, ownership);
    this.room = options.room;
    for (const entry of this.candidates.ranks.keys()) {
      const leaf = leafOf(entry.name).toLowerCase();
      if (!this.byLeaf.get(leaf)?.push(entry)) this.byLeaf.set(leaf, [entry]);
    }
  }

  /** Undefined if the file cannot be read. The program may never open it, so that must not stop the build. */
  private read({ path }: Entry): Uint8Array | undefined {
    try {
      return this.options.files.read(path);
    } catch {
      return undefined;
    }
  }

  private whyNot({ name }: Entry, bytes: Uint8Array, rank: Rank): Reason | undefined {
    const { spelling, computed } = this.options;
    const kind = kindOfFile(bytes);
    // An executable is not shipped just because a string spells its name, since the program's title often does. An
    // archive is, since it may be a pack of the game's data.
    const isAskedFor = spelling.namesEnding(name) || (rank !== "guessed" && kind === "archive");
    const use = useOfKind(kind);
    if (rank === "guessed" && use && !computed.has(use)) return "not named by the program";
    return isAskedFor ? undefined : clutterByKind(kind);
  }

  /** Ships a file, or returns the reason for leaving it out. */
  private take(entry: Entry, size: number, rank: Rank): Reason | undefined {
    const given = this.options.given.get(entry.realName)?.bytes;
    if (given) return void this.chosen.set(entry, given);
    if (size > this.room) return "too much data";
    const bytes = this.read(entry);
    if (!bytes) return "unreadable";
    const reason = bytes.length > this.room ? "too much data" : this.whyNot(entry, bytes, rank);
    if (reason) return reason;
    // A font is shipped with its pack, which is as large.
    this.room -= bytes.length * (kindOfFile(bytes) === "font" ? 2 : 1);
    this.chosen.set(entry, bytes);
    return undefined;
  }

  /**
   * The files that a shipped data file names, as a level names its tiles. Each name is tried from the program's folder,
   * from the data file's own, and as a base name anywhere.
   */
  private mentionedBy(entry: Entry): Entry[] {
    const { folder, computed, sources } = this.options;
    const bytes = this.chosen.get(entry);
    if (!bytes || computed.size === 0 || kindOfFile(bytes)) return [];
    const isWanted = (name: string): boolean =>
      !clutterByName(name) || (this.ownership !== "personal" && mayBeData(name));
    return [...mentionedNames(bytes)].flatMap((name) => {
      const found = [
        folder.find(folder.root, name),
        folder.find(entry.parent!, name),
        ...(this.byLeaf.get(leafOf(name)) ?? []),
      ];
      this.byLeaf.delete(leafOf(name));
      return found.flatMap((each) =>
        each && !each.isFolder && !sources.has(each.path) && isWanted(each.name) ? each : [],
      );
    });
  }

  /** Ships the smallest files first, so that few are lost if room runs out, and then the files that those mention. */
  private takeAll(entries: Entry[], rank: Rank): void {
    const tried = new Set<Entry>();
    for (let wave = entries; wave.length > 0; rank = "likely") {
      const sized = [...new Set(wave)]
        .filter((entry) => !this.chosen.has(entry) && !tried.has(entry))
        .map((entry) => ({ entry, size: this.options.files.size?.(entry.path) ?? 0 }))
        .sort((a, b) => a.size - b.size);
      for (const { entry, size } of sized) {
        const reason = this.take(entry, size, rank);
        if (reason) this.candidates.leftOut.set(entry, reason);
        if (rank !== "guessed") tried.add(entry);
      }
      wave = sized.flatMap(({ entry }) => this.mentionedBy(entry));
    }
  }

  /** Fills the room rank by rank, so that a guess never displaces a file that the program names. */
  choose(): Choice {
    const { ranks, leftOut, folders } = this.candidates;
    for (const rank of ["named", "likely", "guessed"] as const) {
      if (rank === "guessed") this.room = Math.min(this.room, ROOM_FOR_GUESSES[this.ownership]);
      this.takeAll(
        [...ranks.keys()].filter((entry) => ranks.get(entry) === rank),
        rank,
      );
    }
    const isGiven = ({ realName }: Entry): boolean => realName !== undefined && this.options.given.has(realName);
    const files = [...this.chosen]
      .filter(([entry]) => !isGiven(entry))
      .map(([{ name, path }, bytes]) => ({ path, bytes, names: [name] }));
    return {
      files: files.sort((a, b) => (a.path < b.path ? -1 : 1)),
      folders: folders.map(({ name }) => name),
      leftOut: [...leftOut].flatMap(([entry, reason]) =>
        this.chosen.has(entry) || isGiven(entry) ? [] : { name: entry.name, reason },
      ),
      ownership: this.ownership,
    };
  }
}

function ownershipOf(options: ChoiceOptions): Ownership {
  const { files, folder } = options;
  // Files with no real paths were handed to the compiler for this program, and are not on anyone's disk.
  if (files.realPath && isPersonalFolder(folder.realPrefix ?? "", files.list?.(folder.root.path) ?? []))
    return "personal";
  return isCrowded({ ...options, computesNames: true }) ? "crowded" : "own";
}

export const chooseFiles = (options: ChoiceOptions): Choice => new Chooser(options, ownershipOf(options)).choose();
