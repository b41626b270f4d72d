// The sounds that handles stand for. Each is a recording or a raw stream, and both kinds share one record.
//
//   0               8            16            32            40
//   | kind | handle | reuse time | volume, xyz | is in space | a recording: clip, then playback.ts's fields |
//                                                            | a stream: streams.ts's fields                |
import { allocateZeros, reserve } from "../memory/heap";
import { CLOSE, now, RATE, SET_MIX } from "../output/speaker";
import { tellSpeaker } from "./speaker";

export type Sound = usize;

export const RECORDING = 1;
export const STREAM = 2;

const KIND = 0;
const HANDLE = 4;
/** When a closed sound's handle may be given out again. */
const REUSE_TIME = 8;
// The volume and the position, all f32.
const VOLUME = 16;
const X = 20;
const Y = 24;
const Z = 28;
const IS_IN_SPACE = 32;
/** The offset from which recordings and streams each have fields of their own. */
export const OWN_FIELDS = 40;
const SOUND_SIZE = 104;

// The bits of _SNDBAL's `given`.
const HAS_X = 1;
const HAS_Y = 2;
const HAS_Z = 4;

/** The record of each handle from 1 up. */
let table: usize = 0;
export let handleCount: u32 = 0;

export function handleOf(sound: Sound): i32 {
  return load<i32>(sound, HANDLE);
}

/** Returns 0 unless the handle is open and of one of these kinds. */
export function soundAt(handle: i32, kinds: i32): Sound {
  const sound = <u32>(handle - 1) < handleCount ? load<Sound>(table + 4 * (handle - 1)) : 0;
  return sound && load<i32>(sound, KIND) & kinds ? sound : 0;
}

function freeIndex(): u32 {
  const time = now();
  for (let index: u32 = 0; index < handleCount; index++) {
    const sound = load<Sound>(table + 4 * index);
    if (!load<i32>(sound, KIND) && load<f64>(sound, REUSE_TIME) <= time) return index;
  }
  table = reserve(table, 4 * handleCount, 4 * handleCount + 4);
  store<Sound>(table + 4 * handleCount, allocateZeros(SOUND_SIZE));
  return handleCount++;
}

export function createSound(kind: i32): Sound {
  const index = freeIndex();
  const sound = load<Sound>(table + 4 * index);
  memory.fill(sound, 0, SOUND_SIZE);
  store<i32>(sound, kind, KIND);
  store<i32>(sound, index + 1, HANDLE);
  store<f32>(sound, 1, VOLUME);
  return sound;
}

/**
 * Closes a handle, and lets what is playing finish. It is not reused at once, so a second _SNDCLOSE closes no other.
 */
export function retireSound(sound: Sound): void {
  tellSpeaker(CLOSE, handleOf(sound));
  store<i32>(sound, 0, KIND);
  store<f64>(sound, now() + RATE / 60, REUSE_TIME);
}

/** Sends the volume and pan. A sound with a 3D position fades with its distance beyond 1, and is panned by its x. */
function tellMix(sound: Sound): void {
  const x = load<f32>(sound, X);
  const y = load<f32>(sound, Y);
  const z = load<f32>(sound, Z);
  const distance = load<bool>(sound, IS_IN_SPACE) ? max<f32>(1, sqrt(x * x + y * y + z * z)) : <f32>1;
  tellSpeaker(SET_MIX, handleOf(sound), load<f32>(sound, VOLUME) / distance, x / distance);
}

export function setSoundVolume(handle: i32, volume: f32): void {
  const sound = soundAt(handle, RECORDING | STREAM);
  if (!sound || volume == load<f32>(sound, VOLUME)) return;
  store<f32>(sound, volume, VOLUME);
  tellMix(sound);
}

export function setSoundBalance(handle: i32, x: f32, y: f32, z: f32, _channel: i32, given: i32): void {
  const sound = soundAt(handle, RECORDING | STREAM);
  if (!sound || !given) return;
  if (given & HAS_X) store<f32>(sound, x, X);
  if (given & HAS_Y) store<f32>(sound, y, Y);
  if (given & HAS_Z) store<f32>(sound, z, Z);
  store<bool>(sound, given != HAS_X, IS_IN_SPACE);
  tellMix(sound);
}
