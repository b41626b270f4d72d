// Playing, pausing and seeking in a recording. Its position is worked out from the clock whenever it is wanted.
import { now, RATE, START, STOP } from "../output/speaker";
import { CLIP, FRAME_RATE, FRAMES, lengthOfClip, refreshClip } from "./clips";
import { handleOf, OWN_FIELDS, RECORDING, Sound, soundAt } from "./handles";
import { tellSpeaker } from "./speaker";

// In frames, all f64. POSITION is as of POSITION_TIME, and keeps growing when the sound loops.
const POSITION = OWN_FIELDS + 8;
const POSITION_TIME = OWN_FIELDS + 16;
/** The position at which _SNDLIMIT stops it, or 0. */
const LIMIT = OWN_FIELDS + 24;
const IS_PLAYING = OWN_FIELDS + 32;
const IS_LOOPING = OWN_FIELDS + 33;
const HAS_ENDED = OWN_FIELDS + 34;

function lengthOfSound(sound: Sound): f64 {
  return lengthOfClip(load<usize>(sound, CLIP));
}

function endOf(sound: Sound): f64 {
  const limit = load<f64>(sound, LIMIT);
  return limit ? limit : load<bool>(sound, IS_LOOPING) ? Infinity : lengthOfSound(sound);
}

/** The recording with its state brought up to the present, or 0. */
function recordingAt(handle: i32): Sound {
  const sound = soundAt(handle, RECORDING);
  if (!sound || !load<bool>(sound, IS_PLAYING)) return sound;
  const time = now();
  const position = load<f64>(sound, POSITION) + time - load<f64>(sound, POSITION_TIME);
  store<f64>(sound, min(position, endOf(sound)), POSITION);
  store<f64>(sound, time, POSITION_TIME);
  store<bool>(sound, position < endOf(sound), IS_PLAYING);
  store<bool>(sound, position >= endOf(sound) && !load<f64>(sound, LIMIT), HAS_ENDED);
  return sound;
}

function positionInClip(sound: Sound): f64 {
  const position = load<f64>(sound, POSITION);
  const length = lengthOfSound(sound);
  return load<bool>(sound, IS_LOOPING) ? position - floor(position / length) * length : position;
}

function tellStart(sound: Sound): void {
  const frames = endOf(sound) - load<f64>(sound, POSITION);
  tellSpeaker(START, handleOf(sound), positionInClip(sound), frames, <f64>load<bool>(sound, IS_LOOPING));
}

function halt(sound: Sound): void {
  if (load<bool>(sound, IS_PLAYING)) tellSpeaker(STOP, handleOf(sound));
  store<bool>(sound, false, IS_PLAYING);
}

function moveTo(sound: Sound, position: f64): void {
  store<f64>(sound, position, POSITION);
  store<f64>(sound, 0, LIMIT);
}

/** A sound that is playing starts again, unless it is looping. One that is paused goes on. */
function start(handle: i32, loops: bool): void {
  const sound = recordingAt(handle);
  if (!sound) return;
  const isPlaying = load<bool>(sound, IS_PLAYING);
  const isLooping = load<bool>(sound, IS_LOOPING);
  if (isPlaying && isLooping && loops) return;
  if (isPlaying && !isLooping) moveTo(sound, 0);
  store<f64>(sound, load<f64>(sound, POSITION) < endOf(sound) ? positionInClip(sound) : 0, POSITION);
  store<f64>(sound, now(), POSITION_TIME);
  store<bool>(sound, true, IS_PLAYING);
  store<bool>(sound, loops, IS_LOOPING);
  store<bool>(sound, false, HAS_ENDED);
  refreshClip(sound);
  tellStart(sound);
}

export function playSound(handle: i32): void {
  start(handle, false);
}

export function loopSound(handle: i32): void {
  start(handle, true);
}

export function pauseSound(handle: i32): void {
  const sound = recordingAt(handle);
  if (sound) halt(sound);
}

export function stopSound(handle: i32): void {
  const sound = recordingAt(handle);
  if (!sound) return;
  halt(sound);
  moveTo(sound, 0);
}

export function seekSound(handle: i32, seconds: f64): void {
  const sound = recordingAt(handle);
  if (!sound || !(seconds >= 0)) return;
  const position = floor(seconds * RATE);
  if (position >= lengthOfSound(sound)) return halt(sound);
  moveTo(sound, position);
  if (load<bool>(sound, IS_PLAYING)) tellStart(sound);
}

export function limitSound(handle: i32, seconds: f64): void {
  const sound = recordingAt(handle);
  const limit = floor(seconds * RATE);
  if (!sound || !(limit >= 0 && limit < lengthOfSound(sound))) return;
  store<f64>(sound, limit, LIMIT);
  if (load<f64>(sound, POSITION) >= endOf(sound)) halt(sound);
  else if (load<bool>(sound, IS_PLAYING)) tellStart(sound);
}

export function soundIsPlaying(handle: i32): i32 {
  const sound = recordingAt(handle);
  return sound && load<bool>(sound, IS_PLAYING) ? -1 : 0;
}

/** _SNDPAUSED. It is also true of a sound that is stopped, or has not yet been played. */
export function soundIsPaused(handle: i32): i32 {
  const sound = recordingAt(handle);
  return sound && !load<bool>(sound, IS_PLAYING) && !load<bool>(sound, HAS_ENDED) ? -1 : 0;
}

/** Divides as SINGLEs, as QB64-PE does. */
function toSeconds(frames: f64): f64 {
  return <f32>frames / <f32>RATE;
}

export function soundPosition(handle: i32): f64 {
  const sound = recordingAt(handle);
  return sound ? toSeconds(positionInClip(sound)) : 0;
}

export function soundLength(handle: i32): f64 {
  const sound = soundAt(handle, RECORDING);
  if (!sound) return 0;
  const clip = load<usize>(sound, CLIP);
  return <f32>load<f64>(clip, FRAMES) / <f32>load<u32>(clip, FRAME_RATE);
}
