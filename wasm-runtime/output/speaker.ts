// The commands for a host that can make sound, and the clock that times all sound. The program never hears back from
// the host, so it behaves the same with none. docs/sound.md describes the commands.
//
//   | command | target | time | a | b | c | bytes |      the first six are f64s
import { Str, view } from "../base/view";
import { MONOTONIC_TIME, nanosecondsOn, REAL_TIME, SECOND, wasiResult } from "../base/wasi";
import { fd_write } from "../base/wasi_snapshot_preview1";

/** Frames in a second. Times are whole numbers of frames, so that sounds in a queue meet exactly. */
export const RATE = 48000;

export const QUEUE_TONES = 1;
export const SET_WAVE = 2;
export const QUEUE_SAMPLES = 3;
export const LOAD_FILE = 4;
export const LOAD_SAMPLES = 5;
export const LOAD_COPY = 6;
export const START = 7;
export const STOP = 8;
export const SET_MIX = 9;
export const CLOSE = 10;
export const SET_BANK = 11;

const HEADER_SIZE = 48;
const LOOKS_AT_A_STILL_CLOCK = 8;

const header = memory.data(HEADER_SIZE, 8);
const vectors = memory.data(16, 8);
/** The descriptor of the SOUND device: 0 if the host has none, and negative until sound/speaker.ts has looked. */
export let speaker = -1;
let lastReading: i64 = 0;
let sameReadings = 0;

export function setSpeaker(descriptor: i32): void {
  speaker = descriptor;
}

export function now(): f64 {
  const reading = nanosecondsOn(MONOTONIC_TIME);
  sameReadings = reading == lastReading ? sameReadings + 1 : 0;
  lastReading = reading;
  // A headless host's clock moves only when the time of day is read. Read it, or a loop that waits for a sound to end
  // would never finish.
  if (sameReadings >= LOOKS_AT_A_STILL_CLOCK) nanosecondsOn(REAL_TIME);
  return floor(<f64>reading * (<f64>RATE / <f64>SECOND));
}

/** Tells `now` that the program is making sound and not waiting for it, so a headless clock need not move. */
export function noteSoundMade(): void {
  sameReadings = 0;
}

export function writeCommand(command: i32, target: i32, a: f64, b: f64, c: f64, bytes: Str): void {
  if (speaker <= 0) return;
  store<f64>(header, command);
  store<f64>(header, target, 8);
  store<f64>(header, now(), 16);
  store<f64>(header, a, 24);
  store<f64>(header, b, 32);
  store<f64>(header, c, 40);
  store<Str>(vectors, view(header, HEADER_SIZE));
  store<Str>(vectors, bytes, 8);
  fd_write(speaker, vectors, 2, wasiResult);
}
