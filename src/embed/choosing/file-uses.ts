// Finds the calls that read files, and whether they name the files by constants.

import type { Expression } from "../../ir/tree/nodes.ts";
import type { FileKind } from "../../source/file-kind.ts";
import type { Call } from "../survey.ts";

/** What a file is read as. A program's own code can read any file as data. */
export type Use = "data" | "image" | "sound" | "font";

/** The runtime functions that read a file or list a folder, with the position of the name among their arguments. */
export const READERS: Record<string, [Use, position: number]> = {
  openFile: ["data", 0],
  openFileOldStyle: ["data", 2],
  readWholeFile: ["data", 0],
  loadMemory: ["data", 0],
  fileExists: ["data", 0],
  firstMatchingFile: ["data", 0],
  printFiles: ["data", 0],
  loadImage: ["image", 0],
  openSound: ["sound", 0],
  playSoundFile: ["sound", 0],
  loadFont: ["font", 0],
};
const LISTERS = ["firstMatchingFile", "printFiles"];
/** OPEN's modes OUTPUT and APPEND, as wasm-runtime/output/open-file.ts numbers them. */
const WRITING_MODES = [4n, 5n];

/** The kinds of file that programs load only with a keyword. Many decode BMP, GIF and WAV themselves. */
const LOADED_AS: [Use, FileKind[]][] = [
  ["image", ["png", "jpeg", "webp", "svg", "qoi", "psd"]],
  ["sound", ["ogg", "mp3", "flac", "qoa", "aiff", "soundfont"]],
  ["font", ["font"]],
];

export const useOfKind = (kind?: FileKind): Use | undefined => LOADED_AS.find(([, all]) => all.includes(kind!))?.[0];

export function constantText(value: Expression): string | undefined {
  if (value.kind === "text") return value.value;
  const parts = value.kind === "join" ? value.parts.map(constantText) : [undefined];
  return parts.includes(undefined) ? undefined : parts.join("");
}

function readsUnknownName({ name, args }: Call): boolean {
  if (name === "openFile" && args[1].kind === "integer" && WRITING_MODES.includes(args[1].value)) return false;
  const subject = args[READERS[name][1]];
  if (subject.kind === "call" && subject.name === "embeddedText") return false;
  return LISTERS.includes(name) || constantText(subject) === undefined;
}

/** The runtime functions that may create the file that their first argument names, or for NAME their second. */
const WRITERS = ["openFile", "writeWholeFile", "saveImage", "saveMemory", "renameFile"];

/** The calls that load a picture or a sound by a constant name, which the program itself is not seen to write. */
export function constantLoads(calls: Call[]): { call: Call; name: string }[] {
  const written = new Set(
    calls.filter(({ name }) => WRITERS.includes(name)).flatMap(({ args }) => args.map(constantText)),
  );
  return calls.flatMap((call) => {
    const isLoad = Object.hasOwn(READERS, call.name) && ["image", "sound"].includes(READERS[call.name][0]);
    const name = isLoad && constantText(call.args[0]);
    const isInMemory = call.args.slice(1).some((each) => /memory/i.test(constantText(each) ?? ""));
    return name && !isInMemory && !written.has(name) ? { call, name } : [];
  });
}

/** For each use, the first call that may read a file whose name is not a constant. */
export function computedUses(calls: Call[]): Map<Use, Call> {
  const computed = calls.filter((call) => Object.hasOwn(READERS, call.name) && readsUnknownName(call));
  return new Map(computed.reverse().map((call) => [READERS[call.name][0], call]));
}
