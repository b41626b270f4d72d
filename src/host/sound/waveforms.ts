// The ten waveforms of SOUND and PLAY.

/** Gives a level from -1 to 1. The phase counts cycles, and only grows. */
export type Oscillator = (phase: number) => number;

export interface Timbre {
  /** The waveform's number, as SOUND takes it. */
  waveform: number;
  dutyCycle: number;
  noiseClock: number;
  /** One cycle, from _WAVE. */
  wave?: Int8Array;
}

/** At this clock, the stepped noise takes four steps in a cycle. */
const USUAL_NOISE_CLOCK = 12000;
const PINK_ROWS = 8;

const sine: Oscillator = (phase) => Math.sin(2 * Math.PI * phase);
const whiteNoise = (): number => 2 * Math.random() - 1;

function pulse(dutyCycle: number): Oscillator {
  return (phase) => (phase % 1 < dutyCycle ? 1 : -1);
}

/** The Voss method: a sum of white noises, each changing half as often as the last. */
function pinkNoise(): Oscillator {
  const rows = new Float64Array(PINK_ROWS);
  let [count, sum] = [0, 0];
  return () => {
    const row = Math.min(31 - Math.clz32(++count & -count), PINK_ROWS - 1);
    sum -= rows[row];
    sum += rows[row] = whiteNoise();
    return (sum + whiteNoise()) / (PINK_ROWS + 1);
  };
}

function brownNoise(): Oscillator {
  let level = 0;
  return () => (level = 0.995 * level + whiteNoise() / 20);
}

function steppedNoise(clock: number): Oscillator {
  let [step, level] = [-1, 0];
  return (phase) => {
    const due = Math.floor((4 * phase * USUAL_NOISE_CLOCK) / Math.max(clock, 1));
    if (due !== step) [step, level] = [due, whiteNoise()];
    return level;
  };
}

function customWave(wave: Int8Array): Oscillator {
  return (phase) => {
    const place = (phase % 1) * wave.length;
    const index = Math.floor(place);
    return (wave[index] + (wave[(index + 1) % wave.length] - wave[index]) * (place - index)) / 128;
  };
}

const OSCILLATORS: ((timbre: Timbre) => Oscillator)[] = [
  () => pulse(0.5),
  () => (phase) => 2 * (phase % 1) - 1,
  () => (phase) => Math.abs(4 * (phase % 1) - 2) - 1,
  () => sine,
  () => whiteNoise,
  pinkNoise,
  brownNoise,
  ({ noiseClock }) => steppedNoise(noiseClock),
  ({ dutyCycle }) => pulse(dutyCycle),
  ({ wave }) => (wave ? customWave(wave) : sine),
];

export const oscillatorFor = (timbre: Timbre): Oscillator => OSCILLATORS[timbre.waveform - 1](timbre);
