// Opening, copying and closing sounds.
import { EMPTY, lengthOf, startOf, Str, view } from "../base/view";
import { fileExists } from "../io/files/folders";
import { readWholeFile } from "../io/files/whole-files";
import { tryAllocate } from "../memory/heap";
import { LOAD_COPY, LOAD_FILE, SET_BANK } from "../output/speaker";
import { mentions } from "../strings/pieces";
import { attachClip, BITS, CHANNELS, Clip, CLIP, createSampledClip, FRAME_RATE, FRAMES, IS_BLANK } from "./clips";
import { FILE, lengthOfClip, PLAYER, releaseClip, SAMPLES, samplesOf, tellSamples } from "./clips";
import { readClip } from "./formats/detect";
import { convertDosMidi } from "./formats/dos-midi";
import { createSound, handleOf, RECORDING, retireSound, setSoundBalance, setSoundVolume, Sound } from "./handles";
import { soundAt, STREAM } from "./handles";
import { playSound } from "./playback";
import { hasSpeaker, tellSpeaker } from "./speaker";
import { closeStream } from "./streams";

const NO_SOUND = 0;

function createRecording(clip: Clip): Sound {
  const sound = createSound(RECORDING);
  attachClip(sound, clip);
  return sound;
}

/** The bytes of the named file, or none if it is missing. With the requirement "memory", `name` is itself the bytes. */
function fileNamed(name: Str, requirements: Str): Str {
  if (!lengthOf(name) || mentions(requirements, ascii("memory"))) return name;
  return fileExists(name) ? readWholeFile(name) : EMPTY;
}

function openFile(original: Str): i32 {
  const file = convertDosMidi(original);
  const clip = readClip(file);
  if (!clip) return NO_SOUND;
  const sound = createRecording(clip);
  if (load<usize>(clip, SAMPLES)) tellSamples(sound);
  else tellSpeaker(LOAD_FILE, handleOf(sound), load<u8>(clip, PLAYER), lengthOfClip(clip), 0, file);
  return handleOf(sound);
}

export function openSound(name: Str, requirements: Str): i32 {
  return openFile(fileNamed(name, requirements));
}

/**
 * _SNDOPEN in a program that uses _MEMSOUND: it keeps the file, to decode if asked. As in QB64-PE, a sound opened with
 * "stream" or "nodecode" has no samples to give.
 */
export function openSoundKeepingFile(name: Str, requirements: Str): i32 {
  const file = fileNamed(name, requirements);
  const handle = openFile(file);
  if (!handle || mentions(requirements, ascii("stream")) || mentions(requirements, ascii("nodecode"))) return handle;
  const clip = load<Clip>(soundAt(handle, RECORDING), CLIP);
  const copy = load<usize>(clip, SAMPLES) || load<u8>(clip, PLAYER) ? 0 : tryAllocate(lengthOf(file));
  if (!copy) return handle;
  memory.copy(copy, startOf(file), lengthOf(file));
  store<Str>(clip, view(copy, lengthOf(file)), FILE);
  return handle;
}

export function newSound(frames: u32, channels: i32, bits: i32, rate: u32): i32 {
  const isValid = (channels == 1 || channels == 2) && (bits == 8 || bits == 16 || bits == 32);
  const clip = isValid ? createSampledClip(frames, rate, channels, bits) : 0;
  if (!clip) return NO_SOUND;
  store<bool>(clip, true, IS_BLANK);
  return handleOf(createRecording(clip));
}

function shareClip(original: Sound): i32 {
  const handle = handleOf(createRecording(load<Clip>(original, CLIP)));
  tellSpeaker(LOAD_COPY, handle, handleOf(original));
  return handle;
}

/** _SNDCOPY. A copy shares its original's clip, unless _SNDNEW made that. */
export function copySound(handle: i32): i32 {
  const original = soundAt(handle, RECORDING);
  if (!original) return NO_SOUND;
  const clip = load<Clip>(original, CLIP);
  if (!load<bool>(clip, IS_BLANK)) return shareClip(original);
  const frames = <u32>load<f64>(clip, FRAMES);
  const copy = newSound(frames, load<i32>(clip, CHANNELS), load<i32>(clip, BITS), load<u32>(clip, FRAME_RATE));
  const sound = soundAt(copy, RECORDING);
  if (!sound) return NO_SOUND;
  memory.copy(load<usize>(load<Clip>(sound, CLIP), SAMPLES), startOf(samplesOf(clip)), lengthOf(samplesOf(clip)));
  tellSamples(sound);
  return copy;
}

export function closeSound(handle: i32): void {
  const sound = soundAt(handle, RECORDING | STREAM);
  if (!sound) return;
  if (soundAt(handle, STREAM)) closeStream(sound);
  else releaseClip(load<Clip>(sound, CLIP));
  retireSound(sound);
}

function playAndClose(handle: i32, volume: f32): void {
  setSoundVolume(handle, volume);
  playSound(handle);
  closeSound(handle);
}

export function playSoundCopy(handle: i32, volume: f32, x: f32, y: f32, z: f32, given: i32): void {
  const original = soundAt(handle, RECORDING);
  if (!original) return;
  const copy = shareClip(original);
  setSoundBalance(copy, x, y, z, 0, given);
  playAndClose(copy, volume);
}

export function playSoundFile(name: Str, _sync: i32, volume: f32): void {
  playAndClose(openSound(name, 0), volume);
}

/** _MIDISOUNDBANK. An empty name restores the default bank. As in QB64-PE, a missing or faulty bank is no error. */
export function chooseSoundBank(name: Str, requirements: Str): void {
  if (!hasSpeaker()) return;
  const bank = fileNamed(name, requirements);
  if (lengthOf(bank) || !lengthOf(name)) tellSpeaker(SET_BANK, 0, 0, 0, 0, bank);
}
