// Optional parts of the browser host. A page carries a part's script only if its program needs it.
//
// To add one, write src/browser-host/parts/<name>.ts and give it a row here. The host reaches what it exports through
// `part` in src/browser-host/part.ts.

import type { Program } from "../ir/tree/nodes.ts";
import type { FoundFile } from "../source/files.ts";
import { padFor } from "./keys/pad.ts";
import { usesHardwareImages } from "./hardware-images.ts";
import { needsMidi, needsTracker, needsVorbis } from "./music.ts";

/** What the build knows of a program when it chooses parts. */
export interface ProgramFacts {
  /** The program's IR, before any pass has run. */
  program: Program;
  /** The runtime functions that it can reach. */
  calls: Set<string>;
  /** Its string literals and DATA items, one character for each byte. */
  literals: Set<string>;
  /** The files that its module carries. */
  files: FoundFile[];
  /** False for a module that `run` may serve, which can also open any file on the disk. */
  forPage: boolean;
}

interface PartRow {
  /** Where the script is run before the program starts. The host itself starts a script that is marked `own`. */
  runsIn: "page" | "worker" | "own";
  /** Falsy if the program does not need the part. Any other value reaches the host, as JSON, as the part's settings. */
  need(facts: ProgramFacts): unknown;
}

const SHELL_CALLS = ["shell", "shellWith", "shellStatus"];

export const PAGE_PARTS: Record<string, PartRow> = {
  midi: { runsIn: "own", need: needsMidi },
  tracker: { runsIn: "own", need: needsTracker },
  vorbis: { runsIn: "page", need: needsVorbis },
  // A served page is open on the machine that serves it, and so never on a phone.
  pad: { runsIn: "page", need: ({ program, calls, forPage }) => forPage && padFor(program, calls) },
  network: { runsIn: "worker", need: ({ calls, forPage }) => forPage && calls.has("openClient") },
  shell: { runsIn: "worker", need: ({ calls, forPage }) => forPage && SHELL_CALLS.some((name) => calls.has(name)) },
  gpu: {
    runsIn: "worker",
    need: ({ program, calls, literals }) => calls.has("startOpenGl") || usesHardwareImages(program, calls, literals),
  },
  opengl: { runsIn: "worker", need: ({ calls }) => calls.has("startOpenGl") },
  debugger: { runsIn: "worker", need: ({ calls }) => calls.has("debugStatement") },
};

/** The settings of each part that the program needs, by the part's name. */
export function chooseParts(facts: ProgramFacts): Record<string, unknown> {
  const needs = Object.entries(PAGE_PARTS).map(([name, { need }]) => [name, need(facts)]);
  return Object.fromEntries(needs.filter(([, settings]) => settings));
}
