// PLAY: the Music Macro Language.
import { byteAt, Str } from "../base/view";
import { raise } from "../errors/trapping";
import { accept, check, END, failure, readCharacter, readNestedCommands, scan } from "../language/command-strings";
import { unscanned } from "../language/command-strings";
import { gatherNumber, hasNumber, readNumber, startTune } from "./tune-numbers";
import { addTone, ARTICULATION, ATTACK, change, DECAY, dropPhrase, finishPhrase, holdVoices } from "./voices";
import { IN_BACKGROUND, LAST_WAVEFORM, NORMAL_ARTICULATION, NOTE_LENGTH, OCTAVE, PAN, RELEASE } from "./voices";
import { releaseVoices, secondsQueued, setting, setWaveformParameter, shapeEnvelope, SUSTAIN, TEMPO } from "./voices";
import { USUAL_TEMPO, Voice, VOICE_COUNT, voiceAt, VOLUME, WAVEFORM } from "./voices";

const SHORTEST_NOTE = 64;
const HIGHEST_NOTE = 84;
/** The number of that note in the N command, where 0 is a rest. */
const NOTE_OF_440_HZ = 45;
const SEMITONE = 1.0594630943592953;

let voice: Voice = 0;

function frequencyOf(note: i32): f64 {
  if (note <= 0) return 0;
  let frequency: f64 = 440;
  for (let step = note; step < NOTE_OF_440_HZ; step++) frequency /= SEMITONE;
  for (let step = note; step > NOTE_OF_440_HZ; step--) frequency *= SEMITONE;
  return frequency;
}

/** Adds a note, after reading the dots and the comma that may follow it. A length of 0 means the one that L set. */
function addNote(note: i32, length: f64): void {
  let seconds = (1 / (setting(voice, TEMPO) / 60)) * (4 / (length ? length : setting(voice, NOTE_LENGTH)));
  for (let dot = seconds / 2; accept(tag(".")); dot /= 2) seconds += dot;
  const inChord = accept(tag(","));
  if (!failure) addTone(voice, frequencyOf(note), seconds, setting(voice, ARTICULATION), inChord);
}

function playLetter(letter: i32): void {
  const semitones = ascii("\u0009\u000b\u0000\u0002\u0004\u0005\u0007");
  const shift = accept(tag("-")) ? -1 : accept(tag("+")) || accept(tag("#")) ? 1 : 0;
  check(!shift || !hasNumber());
  const note = 12 * (<i32>setting(voice, OCTAVE) + 1) + byteAt(semitones, letter) + shift;
  addNote(note, readNumber(0, SHORTEST_NOTE, 0));
}

function changeMode(): void {
  check(!hasNumber());
  if (accept(tag("L"))) change(voice, ARTICULATION, 1);
  else if (accept(tag("N"))) change(voice, ARTICULATION, NORMAL_ARTICULATION);
  else if (accept(tag("S"))) change(voice, ARTICULATION, 0.75);
  else if (accept(tag("F"))) store<bool>(voice, false, IN_BACKGROUND);
  else if (check(accept(tag("B"))) && !load<bool>(voice, IN_BACKGROUND)) {
    finishPhrase(voice);
    store<bool>(voice, true, IN_BACKGROUND);
  }
}

function readFraction(): f64 {
  return readNumber(0, 100) / 100;
}

/** Reads a percentage, or a sign that steps the current level by one percent. */
function readLevel(current: f64): f64 {
  const step = accept(tag("+")) ? 1 : accept(tag("-")) ? -1 : 0;
  return step ? max(0, min(nearest(current * 100) + step, 100)) / 100 : readFraction();
}

function setRamp(ramp: f64): void {
  change(voice, ATTACK, ramp / 2);
  change(voice, DECAY, 0);
  change(voice, SUSTAIN, 1);
  change(voice, RELEASE, ramp / 2);
}

function setTempo(tempo: f64): void {
  change(voice, TEMPO, tempo >= 32 && tempo <= 255 ? tempo : USUAL_TEMPO);
}

function changeSetting(command: u64): void {
  if (command == tag("L")) change(voice, NOTE_LENGTH, readNumber(1, SHORTEST_NOTE));
  else if (command == tag("O")) change(voice, OCTAVE, readNumber(0, 7));
  else if (command == tag("<")) change(voice, OCTAVE, max(setting(voice, OCTAVE) - 1, 0));
  else if (command == tag(">")) change(voice, OCTAVE, min(setting(voice, OCTAVE) + 1, 6));
  else if (command == tag("T")) setTempo(readNumber(-Infinity, Infinity));
  else if (command == tag("M")) changeMode();
  else if (command == tag("V")) change(voice, VOLUME, readLevel(setting(voice, VOLUME)));
  else if (command == tag("S")) change(voice, PAN, readLevel((setting(voice, PAN) + 1) / 2) * 2 - 1);
  else if (command == tag("@") || command == tag("W")) change(voice, WAVEFORM, readNumber(1, LAST_WAVEFORM));
  else if (command == tag("Y")) setWaveformParameter(voice, readFraction());
  else if (command == tag("Q")) setRamp(readFraction());
  else if (command == tag("/")) shapeEnvelope(voice, ATTACK, readFraction());
  else if (command == tag("\\")) shapeEnvelope(voice, DECAY, readFraction());
  else if (command == tag("^")) shapeEnvelope(voice, SUSTAIN, readFraction());
  else if (check(command == tag("_"))) shapeEnvelope(voice, RELEASE, readFraction());
}

function runNested(depth: i32): void {
  const nested = readNestedCommands(depth);
  const rest = unscanned();
  run(nested, depth + 1);
  scan(rest);
}

function run(tune: Str, depth: i32): void {
  scan(tune);
  while (!failure) {
    gatherNumber();
    const character = readCharacter();
    if (character == END) break;
    const command = <u64>character;
    if (command >= tag("A") && command <= tag("G")) playLetter(<i32>(command - tag("A")));
    else if (command == tag("N")) addNote(<i32>readNumber(-Infinity, HIGHEST_NOTE), 0);
    else if (command == tag("P") || command == tag("R"))
      addNote(0, readNumber(1, SHORTEST_NOTE, setting(voice, NOTE_LENGTH)));
    else if (command == tag("X")) runNested(depth);
    else changeSetting(command);
  }
  check(!hasNumber());
}

/**
 * Plays a string on one voice. If the string has an error its notes are dropped, but the settings that it made stay.
 */
function playOn(number: i32, tune: Str): void {
  if (failure) return;
  voice = voiceAt(number);
  run(tune, 0);
  if (failure) dropPhrase(voice);
  else finishPhrase(voice);
}

export function playStatement(first: Str, second: Str, third: Str, fourth: Str, given: i32): void {
  startTune();
  if (given) {
    holdVoices();
    playOn(3, fourth);
    playOn(2, third);
    playOn(1, second);
  }
  playOn(0, first);
  if (given) releaseVoices();
  if (failure) raise(failure);
}

export function secondsLeftToPlay(number: u32): f64 {
  return secondsQueued(voiceAt(number < <u32>VOICE_COUNT ? number : 0));
}
