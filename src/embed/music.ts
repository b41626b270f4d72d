// Decides which players of music a page needs. They are large, but a silent game is worse than a large page, so a page
// has them all when the build cannot tell what a program will play.

import type { Expression } from "../ir/tree/nodes.ts";
import { allProcedures, visitBody } from "../ir/tree/walk.ts";
import { type FileKind, kindOfFile } from "../source/file-kind.ts";
import type { ProgramFacts } from "./page-parts.ts";

interface Format {
  kinds: FileKind[];
  /** Matches a literal that names such a file, which the program may write before it plays it. */
  name: RegExp;
}

const MIDI: Format = { kinds: ["midi"], name: /\.(midi?|rmi|mus|xmi)$/i };
const TRACKER: Format = { kinds: ["mod", "s3m", "xm", "it"], name: /\.(mod|s3m|xm|it)$/i };
const VORBIS: Format = { kinds: ["ogg"], name: /\.og[ga]$/i };
const SOUND_KINDS: FileKind[] = [
  "wav",
  "aiff",
  "mp3",
  "flac",
  ...[MIDI, TRACKER, VORBIS].flatMap(({ kinds }) => kinds),
];
/** The signatures that a program must spell out if it composes a sound file itself. */
const SIGNATURES: Partial<Record<FileKind, RegExp>> = { midi: /^MThd/, wav: /^WAVE/ };

const OPENERS = ["openSound", "openSoundKeepingFile", "playSoundFile"];
/** The runtime functions that return a shipped file's contents, which the build can inspect. */
const SHIPPED_SOURCES = ["embeddedText", "readWholeFile"];
/** The runtime functions that unpack a string, which may then hold a sound that the build cannot see. */
const UNPACKERS = ["inflateText", "inflateTextOfSize", "decodeBase64"];
/** The runtime functions by which the player may bring a file of any kind. */
const FILE_CHOOSERS = ["openFileDialog", "droppedFile"];

const valueOf = (node: Expression): Expression => (node.kind === "sequence" ? valueOf(node.value) : node);

/** Whether the program opens a sound from a string that is not simply a shipped file. */
function opensOwnBytes({ program, literals }: ProgramFacts): boolean {
  if (![...literals].some((text) => /memory/i.test(text))) return false;
  let found = false;
  function expression(node: Expression): void {
    if (node.kind !== "call" || !node.name.startsWith("openSound")) return;
    const [source, requirements] = node.args.map(valueOf);
    const mayBeInMemory = requirements.kind !== "text" || /memory/i.test(requirements.value);
    found ||= mayBeInMemory && !(source.kind === "call" && SHIPPED_SOURCES.includes(source.name));
  }
  for (const { body } of allProcedures(program)) visitBody(body, { expression });
  return found;
}

function needs({ kinds, name }: Format, facts: ProgramFacts): boolean {
  const { calls, literals, files, forPage } = facts;
  const callsAny = (names: string[]): boolean => names.some((each) => calls.has(each));
  if (!callsAny(OPENERS)) return false;
  if (!forPage || callsAny(FILE_CHOOSERS)) return true;
  const spells = (pattern: RegExp): boolean => [...literals].some((text) => pattern.test(text));
  const ships = (wanted: FileKind[]): boolean => files.some(({ bytes }) => wanted.includes(kindOfFile(bytes)!));
  const composed = Object.entries(SIGNATURES).flatMap(([kind, signature]) => (spells(signature) ? [kind] : []));
  if (spells(name) || ships(kinds) || kinds.some((kind) => composed.includes(kind))) return true;
  // A string that is opened as a sound is likely to be what the program embeds, or what it composes if it has no DATA.
  const embedsSounds = calls.has("embeddedText") && ships(SOUND_KINDS);
  const isExplained = embedsSounds || (composed.length > 0 && !calls.has("registerData"));
  return (!isExplained || callsAny(UNPACKERS)) && opensOwnBytes(facts);
}

export const needsMidi = (facts: ProgramFacts): boolean => needs(MIDI, facts);
export const needsTracker = (facts: ProgramFacts): boolean => needs(TRACKER, facts);
export const needsVorbis = (facts: ProgramFacts): boolean => needs(VORBIS, facts);
