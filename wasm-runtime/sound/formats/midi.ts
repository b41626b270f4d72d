// Standard MIDI files: runs through their tracks together, to find how long they last.
import { accept, bytesLeft, position, readBig, readByte, seek, skip } from "../../codecs/reader";
import { allocateScratch } from "../../memory/scratch";
import { RATE } from "../../output/speaker";
import { Clip, createClip, MIDI_PLAYER, PLAYER } from "../clips";

// The fields of a track.
/** The tick of its next event, an f64. It is infinite once the track has ended. */
const DUE = 0;
const NEXT = 8;
const END = 12;
const STATUS = 16;
const TRACK_SIZE = 24;
const MOST_TRACKS = 256;

export const PROGRAM_CHANGE = 0xc0;
export const PITCH_BEND = 0xe0;
export const SYSTEM_EXCLUSIVE = 0xf0;
export const META = 0xff;
export const END_OF_TRACK = 0x2f;
export const SET_TEMPO = 0x51;

/** The current tempo, as the seconds in a beat. */
let beat: f64 = 0;

/** Whether a message to a channel has two bytes of data, and not one. */
export function hasTwoValues(status: i32): bool {
  return status < PROGRAM_CHANGE || status >= PITCH_BEND;
}

export function readVariable(): u32 {
  let value: u32 = 0;
  for (let i = 0, byte = 128; i < 4 && byte & 128; i++) {
    byte = readByte();
    value = (value << 7) | (byte & 127);
  }
  return value;
}

function awaitNextEvent(track: usize, tick: f64): void {
  store<f64>(track, position < load<u32>(track, END) ? tick + readVariable() : Infinity, DUE);
  store<u32>(track, position, NEXT);
}

function readEvent(track: usize): void {
  seek(load<u32>(track, NEXT));
  const status = readByte();
  if (status >= SYSTEM_EXCLUSIVE) {
    const kind = status == META ? readByte() : 0;
    const size = readVariable();
    if (kind == END_OF_TRACK) seek(load<u32>(track, END));
    else if (kind == SET_TEMPO && size == 3) beat = <f64>readBig(3) / 1e6;
    else skip(size);
    return;
  }
  if (status & 128) {
    store<i32>(track, status, STATUS);
    skip(1);
  }
  if (hasTwoValues(load<i32>(track, STATUS))) skip(1);
}

/** Fills `tracks` with a record for each track, and returns the end of that list. */
function findTracks(tracks: usize): usize {
  let track = tracks;
  while (bytesLeft() >= 8 && track < tracks + MOST_TRACKS * TRACK_SIZE) {
    const isTrack = accept(tag("MTrk"));
    if (!isTrack) skip(4);
    const end = min(readBig(4), bytesLeft()) + position;
    store<u32>(track, end, END);
    store<i32>(track, 0, STATUS);
    awaitNextEvent(track, 0);
    if (isTrack) track += TRACK_SIZE;
    seek(end);
  }
  return track;
}

/** The reader is past "MThd". */
export function readMidi(): Clip {
  const headerEnd = readBig(4) + position;
  skip(4);
  const division = <i32>readBig(2);
  // With its top bit set, the division counts SMPTE frames and their ticks, and the tempo does not matter.
  const ticksPerSecond = division & 0x8000 ? (256 - (division >> 8)) * (division & 255) : 0;
  if (!(division & 0x8000 ? ticksPerSecond : division)) return 0;
  seek(headerEnd);
  const tracks = allocateScratch(MOST_TRACKS * TRACK_SIZE);
  const tracksEnd = findTracks(tracks);
  if (tracksEnd == tracks) return 0;

  beat = 0.5;
  let seconds: f64 = 0;
  for (let tick: f64 = 0; ;) {
    let first = tracks;
    for (let track = tracks; track < tracksEnd; track += TRACK_SIZE)
      if (load<f64>(track, DUE) < load<f64>(first, DUE)) first = track;
    const due = load<f64>(first, DUE);
    if (due == Infinity) break;
    seconds += (due - tick) * (ticksPerSecond ? 1.0 / ticksPerSecond : beat / division);
    tick = due;
    readEvent(first);
    awaitNextEvent(first, tick);
  }
  const clip = createClip(floor(seconds * RATE), RATE);
  if (clip) store<u8>(clip, MIDI_PLAYER, PLAYER);
  return clip;
}
