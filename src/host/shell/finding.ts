// `find`, with the tests that programs use to list a folder.

import { type Call, type Commands, Unsupported } from "./call.ts";
import { entriesIn, type Entry, leafOf, matches, type Work } from "./files.ts";

type Test = (entry: Entry) => boolean;

const BARE_NAMES = "-exec basename {} \\;";

class Search {
  minDepth = 0;
  maxDepth = Infinity;
  readonly test: Test;

  constructor(private readonly words: string[]) {
    this.test = this.readAlternatives();
    if (words.length > 0) throw new Unsupported();
  }

  /** Parses tests that are joined by `-o`, up to the end or to a closing bracket. */
  private readAlternatives(): Test {
    const alternatives: Test[][] = [[]];
    while (this.words.length > 0 && !/^\\?\)$/.test(this.words[0])) {
      const word = this.words.shift()!;
      if (word === "-o") alternatives.push([]);
      else alternatives.at(-1)!.push(this.readTest(word));
    }
    return (entry) => alternatives.some((tests) => tests.every((test) => test(entry)));
  }

  private readTest(word: string): Test {
    if (/^\\?\($/.test(word)) {
      const inner = this.readAlternatives();
      if (!this.words.shift()) throw new Unsupported();
      return inner;
    }
    const value = this.words.shift() ?? "";
    if (word === "-name" || word === "-iname") return ({ name }) => matches(value, leafOf(name));
    if (word === "-type" && /^[fd]$/.test(value)) return ({ kind }) => (kind === "folder") === (value === "d");
    if (!/^-m(in|ax)depth$/.test(word) || !/^\d+$/.test(value)) throw new Unsupported();
    this[word === "-mindepth" ? "minDepth" : "maxDepth"] = Number(value);
    return () => true;
  }

  *walk(entry: Entry, found: string[], depth = 0): Work<void> {
    if (depth >= this.minDepth && this.test(entry)) found.push(entry.name);
    if (entry.kind !== "folder" || depth >= this.maxDepth) return;
    for (const inner of yield* entriesIn(entry))
      yield* this.walk({ ...inner, name: `${entry.name.replace(/\/$/, "")}/${inner.name}` }, found, depth + 1);
  }
}

function* find(call: Call): Work<void> {
  const isBare = call.args.slice(-4).join(" ") === BARE_NAMES;
  const words = isBare ? call.args.slice(0, -4) : call.args;
  const start = words.findIndex((word) => /^(-|\\?\($)/.test(word));
  const search = new Search(start < 0 ? [] : words.splice(start));
  const found: string[] = [];
  for (const entry of yield* call.entries(words.length > 0 ? words : ["."])) yield* search.walk(entry, found);
  call.printLines(isBare ? found.map(leafOf) : found);
}

export const FINDING: Commands = { find };
