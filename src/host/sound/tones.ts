// Turns tones, as wasm-runtime/sound/voices.ts lays them out, into samples.

import { RATE, recordsOf } from "./commands.ts";
import type { Piece } from "./pieces.ts";
import { type Oscillator, oscillatorFor } from "./waveforms.ts";

const TONE_FIELDS = 12;

/** Gives a tone's volume over time. Attack, decay, release and the time are all fractions of the tone's length. */
function envelopeOf([attack, decay, sustain, release]: Float64Array): (time: number) => number {
  return (time) => {
    if (time < attack) return time / attack;
    if (time < attack + decay) return 1 - ((1 - sustain) * (time - attack)) / decay;
    return time > 1 - release ? (sustain * (1 - time)) / release : sustain;
  };
}

export class Voice {
  wave?: Int8Array;
  /** Each tone takes up where the last left off, so a siren made of short ones does not click. */
  private phase = 0;

  private pieceOf(tone: Float64Array, phraseStart: number): Piece {
    const [start, frames, frequency, volume, pan, waveform, dutyCycle, noiseClock] = tone;
    const timbre = { waveform, dutyCycle, noiseClock, wave: this.wave };
    const envelope = envelopeOf(tone.subarray(8));
    const angle = ((pan + 1) * Math.PI) / 4;
    const [leftGain, rightGain] = [volume * Math.cos(angle), volume * Math.sin(angle)];
    const [phase, step] = [this.phase, frequency / RATE];
    this.phase = (phase + frames * step) % 1;
    let oscillator: Oscillator | undefined;
    return {
      start: phraseStart + start,
      frames,
      mixInto(left, right, at, first, count) {
        oscillator ??= oscillatorFor(timbre);
        for (let i = 0; i < count; i++) {
          const level = oscillator(phase + (first + i) * step) * envelope((first + i) / frames);
          left[at + i] += level * leftGain;
          right[at + i] += level * rightGain;
        }
      },
    };
  }

  piecesOf(tones: ArrayBuffer, phraseStart: number): Piece[] {
    return recordsOf(tones, TONE_FIELDS).map((tone) => this.pieceOf(tone, phraseStart));
  }
}
