// BEEP, SOUND and _WAVE.
import { lengthOf, Str } from "../base/view";
import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raise } from "../errors/trapping";
import { beep } from "../io/console/ansi-codes";
import { TICKS_PER_SECOND } from "../io/system/time";
import { SET_WAVE } from "../output/speaker";
import { before } from "../strings/pieces";
import { hasSpeaker, tellSpeaker } from "./speaker";
import { addTone, change, finishPhrase, holdVoices, LAST_WAVEFORM, PAN, PULSE, releaseVoices } from "./voices";
import { setWaveformParameter, VOICE_COUNT, voiceAt, VOLUME, WAVEFORM } from "./voices";

const WAIT = 1;
// Which of SOUND's arguments are given.
const HAS_VOLUME = 1;
const HAS_PAN = 2;
const HAS_WAVEFORM = 4;
const HAS_PARAMETER = 8;

/** BEEP, as on a PC: 800 Hz for a quarter of a second, then a gap that keeps two beeps apart. */
export function beepStatement(): void {
  if (!hasSpeaker()) return beep();
  const voice = voiceAt(VOICE_COUNT);
  addTone(voice, 800, 0.3125, 0.8, false);
  finishPhrase(voice);
}

function isWithin(value: f32, least: f32, most: f32): bool {
  return value >= least && value <= most;
}

export function soundStatement(
  frequency: f32,
  ticks: f32,
  volume: f32,
  pan: f32,
  waveform: i32,
  parameter: f32,
  number: u32,
  given: i32,
): void {
  const isTone = (frequency == 0 || isWithin(frequency, 20, 32767)) && isWithin(ticks, 0, 65535);
  const isMix = isWithin(volume, 0, 1) && isWithin(pan, -1, 1);
  const isWaveform = !(given & HAS_WAVEFORM) || (waveform >= 1 && waveform <= LAST_WAVEFORM);
  const isParameter = waveform != PULSE || isWithin(parameter, 0, 1);
  if (!isTone || !isMix || !isWaveform || !isParameter || number >= <u32>VOICE_COUNT)
    return raise(ILLEGAL_FUNCTION_CALL);
  const voice = voiceAt(number);
  if (given & HAS_VOLUME) change(voice, VOLUME, volume);
  if (given & HAS_PAN) change(voice, PAN, pan);
  if (given & HAS_WAVEFORM) change(voice, WAVEFORM, waveform);
  if (given & HAS_PARAMETER) setWaveformParameter(voice, parameter);
  addTone(voice, frequency, <f64>ticks / TICKS_PER_SECOND, 1, false);
  finishPhrase(voice);
}

export function holdOrReleaseVoices(word: i32): void {
  if (word == WAIT) holdVoices();
  else releaseVoices();
}

export function defineWave(number: u32, samples: Str, _elementSize: i32, count: u32, given: i32): void {
  if (given && count < <u32>lengthOf(samples)) samples = before(samples, count);
  if (number >= <u32>VOICE_COUNT || lengthOf(samples) < 2) return raise(ILLEGAL_FUNCTION_CALL);
  tellSpeaker(SET_WAVE, number, 0, 0, 0, samples);
}
