// _DESKTOPREFRESHRATE. No browser gives the monitor's rate, so it is measured from animation frames.

const COMMON_RATES = [50, 60, 75, 90, 100, 120, 144, 165, 240, 360];
const USUAL_RATE = 60;
const FRAMES = 12;
/** The measuring gives up after this many milliseconds, since a hidden tab gets no frames. */
const LONGEST_WAIT = 500;

/** `times` are those of successive frames, in milliseconds. A busy browser drops some frames. */
export function rateOf(times: number[]): number {
  const gaps = times.slice(1).map((time, index) => time - times[index]);
  const shortest = Math.min(...gaps.filter((gap) => gap > 1));
  const single = gaps.filter((gap) => gap >= shortest && gap < 1.5 * shortest);
  const rate = (1000 * single.length) / single.reduce((sum, gap) => sum + gap, 0);
  if (single.length < 3 || rate < 45) return USUAL_RATE;
  return COMMON_RATES.find((common) => Math.abs(rate / common - 1) < 0.04) ?? Math.round(rate);
}

export function measureRefreshRate(): Promise<number> {
  return new Promise((resolve) => {
    const times: number[] = [];
    const finish = (): void => resolve(rateOf(times));
    const note = (time: number): void => (times.push(time) < FRAMES ? void requestAnimationFrame(note) : finish());
    requestAnimationFrame(note);
    setTimeout(finish, LONGEST_WAIT);
  });
}
