// Rewrites the MIDI formats of DOS games as standard MIDI files: Doom's MUS, and the XMI of the Miles Sound System.
import { lengthOf, startOf, Str } from "../../base/view";
import { accept, bytesLeft, readBig, readByte, readBytes } from "../../codecs/reader";
import { readLittle, seek, skip, startReading } from "../../codecs/reader";
import { finishWriting, writeBig, writeTag } from "../../codecs/writer";
import { END_OF_TRACK, hasTwoValues, META, PITCH_BEND, PROGRAM_CHANGE, readVariable } from "./midi";
import { SET_TEMPO, SYSTEM_EXCLUSIVE } from "./midi";

const NOTE_OFF = 0x80;
const NOTE_ON = 0x90;
const CONTROL_CHANGE = 0xb0;
const DRUM_CHANNEL = 9;
/** Where the events of a file with one track start. Their size comes just before. */
const EVENTS = 22;
const LONGEST_DELAY: u64 = 0xfffffff;

// The kinds of MUS event.
const MUS_RELEASE = 0;
const MUS_PLAY = 1;
const MUS_BEND = 2;
const MUS_SYSTEM = 3;
const MUS_CONTROLLER = 4;
const MUS_END = 6;
/** MIDI's numbers for the controllers and system events of MUS. The first is not one: it changes the program. */
const MUS_CONTROLLERS = memory.data<u8>([0, 0, 1, 7, 10, 11, 91, 93, 64, 67, 120, 123, 126, 127, 121]);
const velocities = memory.data(16);

/** At the usual tempo this makes 120 ticks a second. */
const XMI_TICKS_IN_BEAT = 60;
/** The notes of an XMI that are sounding: | the tick at which it ends: u64 | status | note |, with the latest first. */
const heldNotes = memory.data(4096, 8);
const HELD_NOTE_SIZE = 16;
const MOST_HELD_NOTES = 256;

let heldCount = 0;
let lastTick: u64 = 0;

function startFile(ticksInBeat: i32): void {
  writeTag(tag("MThd"));
  writeBig(6, 4);
  writeBig(1, 4);
  writeBig(ticksInBeat, 2);
  writeTag(tag("MTrk"));
  writeBig(0, 4);
  lastTick = 0;
}

function writeDelayUntil(tick: u64): void {
  const delay = min(tick - lastTick, LONGEST_DELAY);
  for (let shift: u64 = 21; shift; shift -= 7) if (delay >> shift) writeBig(128 | (delay >> shift), 1);
  writeBig(delay & 127, 1);
  lastTick = tick;
}

function writeMessage(tick: u64, status: i32, first: i32, second: i32): void {
  writeDelayUntil(tick);
  writeBig((status << 8) | (first & 127), 2);
  if (hasTwoValues(status)) writeBig(min(second, 127), 1);
}

function writeTempo(tick: u64, microsecondsInBeat: u32): void {
  writeDelayUntil(tick);
  writeBig((META << 16) | (SET_TEMPO << 8) | 3, 3);
  writeBig(microsecondsInBeat, 3);
}

function finishFile(tick: u64): Str {
  writeDelayUntil(tick);
  writeBig((META << 16) | (END_OF_TRACK << 8), 3);
  const file = finishWriting();
  store<u32>(startOf(file) + EVENTS - 4, bswap<u32>(lengthOf(file) - EVENTS));
  return file;
}

function convertMusEvent(tick: u64, kind: i32, channel: i32): void {
  if (kind > MUS_CONTROLLER) return;
  const first = readByte();
  if (kind == MUS_PLAY && first & 128) store<u8>(velocities + channel, readByte());
  const value = kind == MUS_CONTROLLER ? readByte() : 0;
  if (kind == MUS_RELEASE) writeMessage(tick, NOTE_OFF | channel, first, 0);
  else if (kind == MUS_PLAY) writeMessage(tick, NOTE_ON | channel, first, load<u8>(velocities + channel));
  else if (kind == MUS_BEND) writeMessage(tick, PITCH_BEND | channel, first << 6, first >> 1);
  else if (kind != MUS_SYSTEM && !first) writeMessage(tick, PROGRAM_CHANGE | channel, value, 0);
  else if (first < 15) writeMessage(tick, CONTROL_CHANGE | channel, load<u8>(MUS_CONTROLLERS + first), value);
}

/** An event starts with a byte: whether a delay follows the event, three bits of kind, and four of channel. */
function convertMus(): Str {
  skip(2);
  seek(readLittle(2));
  // Doom played 140 ticks a second, and QB64-PE plays 140.9.
  startFile(89);
  writeTempo(0, 631578);
  memory.fill(velocities, 127, 16);
  let tick: u64 = 0;
  while (bytesLeft()) {
    const event = readByte();
    const kind = (event >> 4) & 7;
    if (kind >= MUS_END) break;
    // MUS has its drums in the last channel.
    const channel = event & 15;
    convertMusEvent(tick, kind, channel == 15 ? DRUM_CHANNEL : channel + <i32>(channel >= DRUM_CHANNEL));
    if (event & 128) tick += readVariable();
  }
  return finishFile(tick);
}

function releaseNotes(until: u64): void {
  for (; heldCount; heldCount--) {
    const held = heldNotes + HELD_NOTE_SIZE * (heldCount - 1);
    if (load<u64>(held) > until) return;
    writeMessage(load<u64>(held), load<u8>(held, 8), load<u8>(held, 9), 0);
  }
}

function holdNote(end: u64, status: i32, note: i32): void {
  let held = heldNotes + HELD_NOTE_SIZE * heldCount++;
  for (; held > heldNotes && load<u64>(held - HELD_NOTE_SIZE) < end; held -= HELD_NOTE_SIZE)
    memory.copy(held, held - HELD_NOTE_SIZE, HELD_NOTE_SIZE);
  store<u64>(held, end);
  store<u8>(held, status, 8);
  store<u8>(held, note, 9);
}

/**
 * XMI's delays already allow for the tempo. But QB64-PE gives a beat a whole number of ticks, which slows a song a
 * little, and this does the same.
 */
function convertXmiTempo(tick: u64, microsecondsInBeat: u32): void {
  const ticksInBeat = (microsecondsInBeat * 3) / 25000;
  if (ticksInBeat) writeTempo(tick, (microsecondsInBeat * XMI_TICKS_IN_BEAT) / ticksInBeat);
}

/** In XMI, delays are bytes below 128, which add up. A note has a duration, in place of a note-off event. */
function convertXmiEvents(): Str {
  startFile(XMI_TICKS_IN_BEAT);
  heldCount = 0;
  let tick: u64 = 0;
  while (bytesLeft()) {
    const status = readByte();
    if (status < NOTE_OFF) {
      tick += status;
      continue;
    }
    releaseNotes(tick);
    if (status >= SYSTEM_EXCLUSIVE) {
      const kind = status == META ? readByte() : 0;
      const size = readVariable();
      if (kind == END_OF_TRACK) break;
      if (kind == SET_TEMPO && size == 3) convertXmiTempo(tick, readBig(3));
      else skip(size);
      continue;
    }
    const first = readByte();
    const second = hasTwoValues(status) ? readByte() : 0;
    if ((status & 0xf0) == NOTE_ON) {
      const end = tick + readVariable();
      if (heldCount == MOST_HELD_NOTES) continue;
      holdNote(end, status, first);
    }
    writeMessage(tick, status, first, second);
  }
  releaseNotes(u64.MAX_VALUE);
  return finishFile(max(tick, lastTick));
}

/** Finds the events of the first song, in chunks that nest. */
function convertXmi(): Str {
  seek(0);
  while (bytesLeft() && !accept(tag("EVNT"))) {
    const holdsChunks = accept(tag("FORM")) || accept(tag("CAT "));
    if (!holdsChunks) skip(4);
    const size = readBig(4);
    skip(holdsChunks ? 4 : size + (size & 1));
  }
  startReading(readBytes(readBig(4)));
  return convertXmiEvents();
}

/** Converts a MUS or XMI file, and returns any other as it is. */
export function convertDosMidi(file: Str): Str {
  startReading(file);
  if (accept(tag("MUS\u001a"))) return convertMus();
  if (!accept(tag("FORM"))) return file;
  skip(4);
  return accept(tag("XDIR")) || accept(tag("XMID")) ? convertXmi() : file;
}
