// Makes clips of sound files. The browser decodes recordings, and optional parts of the host play the rest.

import type { Parts } from "../../../page/parts.ts";
import { part } from "../../part.ts";
import { bufferClip, type Clip } from "./clips.ts";
import { MusicPlayer } from "./music.ts";
import type { Timeline } from "./timeline.ts";

/**
 * A file of more bytes than this is decoded only when played. It is probably music, which takes 23 MB a minute decoded.
 */
const LARGEST_DECODED_AT_ONCE = 300_000;
/** How many larger files stay decoded. Any other is decoded again when it is next played. */
const MOST_KEPT_DECODED = 3;
/** The parts that play music, by the number that a module gives to its format. */
const PLAYERS = [undefined, "midi", "tracker"];

type Decoding = Promise<AudioBuffer | undefined>;

export class SoundFiles {
  /** The instruments for the MIDI files that are opened from now on. Empty for the default ones. */
  bank = new ArrayBuffer(0);
  private readonly players = new Map<string, MusicPlayer>();
  /** The large files that are kept decoded, with the least recently played first. */
  private readonly recentlyDecoded = new Map<ArrayBuffer, Decoding>();

  constructor(
    private readonly timeline: Timeline,
    private readonly parts: Parts,
    private readonly warn: (message: string) => void,
  ) {}

  private staySilent(reason: string): undefined {
    this.warn(`a sound file is silent, since ${reason}`);
  }

  private decode(file: ArrayBuffer): Decoding {
    const fallback = part<typeof import("../../parts/vorbis.ts")>("vorbis");
    // The browser takes the buffer that it is given, so it gets a copy.
    return this.timeline.context
      .decodeAudioData(file.slice(0))
      .catch((error: unknown) => fallback?.decodeVorbis(file) ?? Promise.reject(error))
      .catch(() => this.staySilent("this browser cannot play its format"));
  }

  private decodeLarge(file: ArrayBuffer): Decoding {
    const { recentlyDecoded } = this;
    const decoding = recentlyDecoded.get(file) ?? this.decode(file);
    recentlyDecoded.delete(file);
    recentlyDecoded.set(file, decoding);
    if (recentlyDecoded.size > MOST_KEPT_DECODED) recentlyDecoded.delete([...recentlyDecoded.keys()][0]);
    return decoding;
  }

  private songClip(name: string, file: ArrayBuffer, length: number): Clip {
    const script = this.parts[name]?.script;
    if (!script) return async () => this.staySilent("this page was built without a player for its format");
    const player =
      this.players.get(name) ?? new MusicPlayer(script, this.timeline, () => this.staySilent("it cannot be read"));
    this.players.set(name, player);
    return player.clipOf(file, length, name === "midi" ? this.bank : undefined);
  }

  clipOf(file: ArrayBuffer, [format, length]: number[]): Clip {
    const player = PLAYERS[format];
    if (player) return this.songClip(player, file, length);
    if (file.byteLength > LARGEST_DECODED_AT_ONCE) return bufferClip(() => this.decodeLarge(file));
    const decoding = this.decode(file);
    return bufferClip(() => decoding);
  }

  close(): void {
    for (const player of this.players.values()) player.close();
  }
}
