// Plays MIDI through SpessaSynth, with the instruments of a SoundFont.

import { type BasicSoundBank, SpessaSynthProcessor } from "spessasynth_core";
import { RATE } from "../commands.ts";
import { readMidiFile, type TimedMessage } from "./midi-file.ts";
import type { Song } from "./song.ts";

/** The most frames that the synthesizer renders at once. Messages take effect between blocks. */
const BLOCK = 128;
const [NOTE_OFF, NOTE_ON] = [0x80, 0x90];
const DRUM_CHANNEL = 9;
/** Makes the default bank about as loud as MIDI is in QB64-PE, and keeps busy songs from clipping. */
const GAIN = 0.55;

export class MidiSong implements Song {
  private readonly synthesizer = new SpessaSynthProcessor(RATE, { maxBufferSize: BLOCK, eventsEnabled: false });
  private readonly messages: TimedMessage[];
  private next = 0;
  private position = 0;

  constructor(file: Uint8Array, bank: BasicSoundBank) {
    this.messages = readMidiFile(file);
    this.synthesizer.soundBankManager.addSoundBank(bank, "main");
    this.synthesizer.setSystemParameter("gain", GAIN);
  }

  private *messagesBefore(frame: number): Generator<number[]> {
    while (this.messages[this.next]?.frame < frame) yield this.messages[this.next++].bytes;
  }

  /** Replays all earlier messages but the notes, and then starts the notes that are still held. */
  seek(position: number): void {
    this.synthesizer.stopAllChannels();
    this.synthesizer.reset();
    [this.next, this.position] = [0, position];
    const held = new Map<number, number[]>();
    for (const message of this.messagesBefore(position)) {
      const [status, note, velocity] = message;
      const [kind, channel] = [status & 0xf0, status & 15];
      if (kind !== NOTE_ON && kind !== NOTE_OFF) this.synthesizer.processMessage(message);
      else if (kind === NOTE_ON && velocity && channel !== DRUM_CHANNEL) held.set(16 * note + channel, message);
      else held.delete(16 * note + channel);
    }
    for (const message of held.values()) this.synthesizer.processMessage(message);
  }

  render(left: Float32Array, right: Float32Array): void {
    for (let start = 0; start < left.length; start += BLOCK) {
      const count = Math.min(BLOCK, left.length - start);
      this.position += count;
      for (const message of this.messagesBefore(this.position)) this.synthesizer.processMessage(message);
      this.synthesizer.process(left, right, start, count);
    }
  }

  /** The garbage collector frees the synthesizer. Its own way to end would empty the bank, which songs share. */
  close(): void {
    this.synthesizer.stopAllChannels(true);
  }
}
