// RND and RANDOMIZE: QBasic's 24-bit linear congruential generator, so that a seed gives the sequence it always has.

const STATE_MASK: u32 = 0xffffff;

let state: u32 = 0x50000;

/** Zero repeats the last number, and a negative argument starts a sequence that depends on it alone. */
export function random(argument: f32): f32 {
  if (argument < 0) state = reinterpret<u32>(argument) + (reinterpret<u32>(argument) >> 24);
  if (argument != 0) state = (state * 16598013 + 12820163) & STATE_MASK;
  return <f32>(<i32>state) * (<f32>1 / 0x1000000);
}

/** Seeds the generator. Only the upper 16 of its 24 bits are replaced. */
export function seedFromPrompt(seed: i32): void {
  state = ((seed & 0xffff) << 8) | (state & 0xff);
}

export function randomize(seed: f64): void {
  const upper = <i32>(reinterpret<u64>(seed) >> 32);
  seedFromPrompt(upper ^ (upper >> 16));
}

/** RANDOMIZE USING forgets the numbers drawn so far: the low byte is zero again, as at the start. */
export function randomizeAfresh(seed: f64): void {
  state = 0;
  randomize(seed);
}
