// Reads a MIDI file as a list of timed messages. It times them as wasm-runtime/sound/formats/midi.ts does, so that the
// song lasts as long as _SNDLEN says.

import { BasicMIDI } from "spessasynth_core";
import { RATE } from "../commands.ts";

export interface TimedMessage {
  frame: number;
  /** The status, then the data. */
  bytes: number[];
}

const CHUNK_HEADER_SIZE = 8;
const FILE_HEADER_SIZE = 14;
/** An RMID file has a RIFF header of this size before its MIDI file. */
const RMID_HEADER_SIZE = 20;
const [MTHD, MTRK] = [0x4d546864, 0x4d54726b];
const MOST_TRACKS = 256;
const FIRST_CHANNEL_MESSAGE = 0x80;
const SYSTEM_EXCLUSIVE = 0xf0;
const SET_TEMPO = 0x51;

/** Corrects a file's count of tracks and their sizes, which are often wrong and which SpessaSynth trusts. */
function repaired(file: Uint8Array): ArrayBuffer {
  const source = new DataView(file.buffer, file.byteOffset, file.length);
  const start = source.getUint32(0) === MTHD ? 0 : RMID_HEADER_SIZE;
  const copy = new Uint8Array(FILE_HEADER_SIZE + file.length);
  const target = new DataView(copy.buffer);
  let [end, tracks] = [FILE_HEADER_SIZE, 0];
  for (let at = start; at + CHUNK_HEADER_SIZE <= file.length && tracks < MOST_TRACKS;) {
    const chunk = file.subarray(at, at + CHUNK_HEADER_SIZE + source.getUint32(at + 4));
    if (source.getUint32(at) === MTRK && chunk.length > CHUNK_HEADER_SIZE) {
      copy.set(chunk, end);
      target.setUint32(end + 4, chunk.length - CHUNK_HEADER_SIZE);
      end += chunk.length;
      tracks++;
    }
    at += chunk.length;
  }
  target.setUint32(0, MTHD);
  target.setUint32(4, FILE_HEADER_SIZE - CHUNK_HEADER_SIZE);
  // Format 1, in which the tracks play together.
  target.setUint16(8, 1);
  target.setUint16(10, tracks);
  target.setUint16(12, source.getUint16(start + 12));
  return copy.buffer.slice(0, end);
}

/** A channel's values have seven bits. The synthesizer throws at a larger one, which would end the song. */
const messageOf = (status: number, data: Uint8Array): number[] => [
  status,
  ...Array.from(data, (value) => (status === SYSTEM_EXCLUSIVE ? value : Math.min(value, 127))),
];

export function readMidiFile(file: Uint8Array): TimedMessage[] {
  const { tracks, timeDivision } = BasicMIDI.fromArrayBuffer(repaired(file));
  const events = tracks.flatMap((track) => track.events).sort((a, b) => a.ticks - b.ticks);
  // With its top bit set, the division counts frames of film and their parts, whatever the tempo.
  const ticksPerSecond = timeDivision & 0x8000 ? (256 - (timeDivision >> 8)) * (timeDivision & 255) : 0;
  const messages: TimedMessage[] = [];
  let [tick, seconds, secondsPerBeat] = [0, 0, 0.5];
  for (const { ticks, statusByte, data } of events) {
    seconds += (ticks - tick) * (ticksPerSecond ? 1 / ticksPerSecond : secondsPerBeat / timeDivision);
    tick = ticks;
    if (statusByte === SET_TEMPO && data.length === 3)
      secondsPerBeat = ((data[0] << 16) | (data[1] << 8) | data[2]) / 1e6;
    else if (statusByte >= FIRST_CHANNEL_MESSAGE && statusByte <= SYSTEM_EXCLUSIVE && data.length <= file.length)
      messages.push({ frame: Math.floor(seconds * RATE), bytes: messageOf(statusByte, data) });
  }
  return messages;
}
