// The body of a worker that renders songs, so that neither the page nor the program waits for a synthesizer.

import { type Song, SongLoop } from "../../../host/sound/music/song.ts";

/** `id` stands for one playing of a song. Lengths and positions are in frames. */
export type ToMusicWorker =
  /** Sets the instruments of the songs that start after it. An empty bank means the default ones. */
  | { kind: "bank"; bank: ArrayBuffer }
  | { kind: "start"; id: number; file: ArrayBuffer; length: number; position: number }
  | { kind: "render"; id: number; frames: number }
  | { kind: "stop"; id: number };

/** A rendered buffer of a song. It has no channels if the song cannot be played. */
export type FromMusicWorker = { id: number; channels?: Float32Array<ArrayBuffer>[] };

export interface SongMaker {
  open(file: Uint8Array): Song;
  chooseBank?(bank: ArrayBuffer): void;
}

export function serveSongs(loading: Promise<SongMaker>): void {
  const playing = new Map<number, SongLoop>();

  function obey(maker: SongMaker, message: ToMusicWorker): void {
    if (message.kind === "bank") return maker.chooseBank?.(message.bank);
    const { id } = message;
    const loop = playing.get(id);
    if (message.kind === "start") {
      playing.set(id, new SongLoop(maker.open(new Uint8Array(message.file)), message.length, message.position));
    } else if (message.kind === "stop") {
      playing.delete(id);
      loop?.song.close();
    } else if (loop) {
      const channels = loop.next(message.frames);
      postMessage({ id, channels } satisfies FromMusicWorker, { transfer: channels.map(({ buffer }) => buffer) });
    }
  }

  onmessage = async ({ data }: MessageEvent<ToMusicWorker>) => {
    try {
      obey(await loading, data);
    } catch (error) {
      console.warn("A song cannot be played:", error);
      if ("id" in data) postMessage({ id: data.id } satisfies FromMusicWorker);
    }
  };
}
