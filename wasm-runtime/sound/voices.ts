// The four voices of SOUND and PLAY. Tones gather in a voice's phrase, which then joins its queue as a whole.
// A voice's record starts with the tone that it would make next, laid out as the speaker takes it.
//
//   0             96                    128     152
//   | next tone   | PLAY's settings     | times | phrase: its tones' address and size | in background | number |
import { view } from "../base/view";
import { delay } from "../io/system/waiting";
import { allocateZeros, reserve } from "../memory/heap";
import { noteSoundMade, now, QUEUE_TONES, RATE } from "../output/speaker";
import { hasSpeaker, tellSpeaker } from "./speaker";

export type Voice = usize;
export const VOICE_COUNT = 4;

// A tone, all f64. Its start counts from that of its phrase.
const TONE_START = 0;
const TONE_FRAMES = 8;
const FREQUENCY = 16;
export const VOLUME = 24;
export const PAN = 32;
export const WAVEFORM = 40;
const DUTY_CYCLE = 48;
const NOISE_CLOCK = 56;
export const ATTACK = 64;
export const DECAY = 72;
export const SUSTAIN = 80;
export const RELEASE = 88;
const TONE_SIZE = 96;
// What PLAY remembers, all f64.
export const TEMPO = 96;
export const OCTAVE = 104;
export const NOTE_LENGTH = 112;
/** The part of a note's time that it sounds for. */
export const ARTICULATION = 120;
// Times, all f64.
const QUEUE_END = 128;
const PHRASE_LENGTH = 136;
const NEXT_START = 144;
// The phrase's address and size, a bool for MB, and the voice's number.
const PHRASE = 152;
const PHRASE_SIZE = 156;
export const IN_BACKGROUND = 160;
const NUMBER = 164;
const VOICE_SIZE = 168;

const SQUARE = 1;
const SAWTOOTH = 2;
const TRIANGLE = 3;
const SINE = 4;
const SHIFT_REGISTER_NOISE = 8;
export const PULSE = 9;
export const LAST_WAVEFORM = 10;

export const USUAL_TEMPO = 120;
export const NORMAL_ARTICULATION = 0.875;
const LOWEST_SILENT_FREQUENCY = 20000;

/** The addresses of the voices of SOUND and PLAY, and then of one for BEEP. */
const voices = memory.data((VOICE_COUNT + 1) * 4, 4);
/** True between SOUND WAIT and SOUND RESUME, while phrases gather but are not queued. */
let isHolding = false;

export function setting(voice: Voice, field: i32): f64 {
  return load<f64>(voice + field);
}

export function change(voice: Voice, field: i32, value: f64): void {
  store<f64>(voice + field, value);
}

export function voiceAt(number: i32): Voice {
  let voice = load<Voice>(voices + 4 * number);
  if (voice) return voice;
  voice = allocateZeros(VOICE_SIZE);
  store<Voice>(voices + 4 * number, voice);
  store<i32>(voice, number, NUMBER);
  change(voice, VOLUME, 0.5);
  change(voice, WAVEFORM, SQUARE);
  change(voice, DUTY_CYCLE, 0.5);
  change(voice, NOISE_CLOCK, 12000);
  change(voice, SUSTAIN, 1);
  change(voice, TEMPO, USUAL_TEMPO);
  change(voice, OCTAVE, 4);
  change(voice, NOTE_LENGTH, 4);
  change(voice, ARTICULATION, NORMAL_ARTICULATION);
  return voice;
}

/** Attack, decay and release are parts of a tone's time, and shrink together to fit in it. */
export function shapeEnvelope(voice: Voice, field: i32, value: f64): void {
  change(voice, field, max(0, min(value, 1)));
  const total = max(1, setting(voice, ATTACK) + setting(voice, DECAY) + setting(voice, RELEASE));
  change(voice, ATTACK, setting(voice, ATTACK) / total);
  change(voice, DECAY, setting(voice, DECAY) / total);
  change(voice, RELEASE, setting(voice, RELEASE) / total);
}

/** What the parameter sets depends on the waveform. For the other noises it is a seed, which is ignored. */
export function setWaveformParameter(voice: Voice, value: f64): void {
  const waveform = <i32>setting(voice, WAVEFORM);
  if (waveform == SQUARE) shapeEnvelope(voice, ATTACK, value);
  else if (waveform == SAWTOOTH) shapeEnvelope(voice, DECAY, value);
  else if (waveform == TRIANGLE) shapeEnvelope(voice, SUSTAIN, value);
  else if (waveform == SINE) shapeEnvelope(voice, RELEASE, value);
  else if (waveform == SHIFT_REGISTER_NOISE) change(voice, NOISE_CLOCK, trunc(value));
  else if (waveform == PULSE) change(voice, DUTY_CYCLE, value);
}

/** A frequency of 0 is a rest. After a tone that is `inChord`, the next starts at the same time. */
export function addTone(voice: Voice, frequency: f64, seconds: f64, soundingPart: f64, inChord: bool): void {
  const start = setting(voice, NEXT_START);
  const end = start + floor(seconds * RATE);
  change(voice, PHRASE_LENGTH, max(setting(voice, PHRASE_LENGTH), end));
  if (!inChord) change(voice, NEXT_START, end);
  if (!frequency || frequency >= LOWEST_SILENT_FREQUENCY || !hasSpeaker()) return;
  change(voice, TONE_START, start);
  change(voice, TONE_FRAMES, floor(seconds * soundingPart * RATE));
  change(voice, FREQUENCY, frequency);
  const size = load<usize>(voice, PHRASE_SIZE);
  const phrase = reserve(load<usize>(voice, PHRASE), size, size + TONE_SIZE);
  memory.copy(phrase + size, voice, TONE_SIZE);
  store<usize>(voice, phrase, PHRASE);
  store<usize>(voice, size + TONE_SIZE, PHRASE_SIZE);
}

export function dropPhrase(voice: Voice): void {
  change(voice, PHRASE_LENGTH, 0);
  change(voice, NEXT_START, 0);
  store<i32>(voice, 0, PHRASE_SIZE);
}

function queuePhrase(voice: Voice, time: f64): void {
  const start = max(time, setting(voice, QUEUE_END));
  const tones = view(load<usize>(voice, PHRASE), load<i32>(voice, PHRASE_SIZE));
  if (load<i32>(voice, PHRASE_SIZE)) tellSpeaker(QUEUE_TONES, load<i32>(voice, NUMBER), start, 0, 0, tones);
  change(voice, QUEUE_END, start + setting(voice, PHRASE_LENGTH));
  dropPhrase(voice);
  noteSoundMade();
}

export function secondsQueued(voice: Voice): f64 {
  return max(0, setting(voice, QUEUE_END) - now()) / RATE;
}

/** Queues the phrase. In the foreground it then waits until the queue is nearly empty, so that no gap follows. */
export function finishPhrase(voice: Voice): void {
  change(voice, NEXT_START, setting(voice, PHRASE_LENGTH));
  if (isHolding || !setting(voice, PHRASE_LENGTH)) return;
  queuePhrase(voice, now());
  const wait = load<bool>(voice, IN_BACKGROUND) ? 0 : secondsQueued(voice) * 0.95 - 0.25;
  if (wait > 0) delay(wait);
}

export function holdVoices(): void {
  isHolding = true;
}

export function releaseVoices(): void {
  isHolding = false;
  const time = now();
  for (let number = 0; number < VOICE_COUNT; number++) queuePhrase(voiceAt(number), time);
}
