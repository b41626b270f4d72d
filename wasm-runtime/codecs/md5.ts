// The MD5 digest (RFC 1321).
import { digitOfValue } from "../base/characters";
import { lengthOf, startOf, Str, view } from "../base/view";
import { allocateScratch } from "../memory/scratch";

const state = memory.data(16);
const lastBlocks = memory.data(128);
/** The constant of each step: the first 32 bits of |sin(step)|, for steps counted from 1. */
const sines = memory.data(4 * 64);

/** Turns a point round the unit circle by one radian at a time, which stays far more exact than 32 bits. */
function fillSines(): void {
  const SIN_1 = 0.8414709848078965;
  const COS_1 = 0.5403023058681398;
  let sin = SIN_1;
  let cos = COS_1;
  for (let step = 0; step < 64; step++) {
    store<u32>(sines + (step << 2), <u32>(abs(sin) * 4294967296));
    const nextSin = sin * COS_1 + cos * SIN_1;
    cos = cos * COS_1 - sin * SIN_1;
    sin = nextSin;
  }
}

function input(block: usize, step: u32, word: u32): u32 {
  return load<u32>(sines + (step << 2)) + load<u32>(block + ((word & 15) << 2));
}

function digestBlock(block: usize): void {
  let a = load<u32>(state);
  let b = load<u32>(state, 4);
  let c = load<u32>(state, 8);
  let d = load<u32>(state, 12);
  let i: u32 = 0;
  for (; i < 16; i += 4) {
    a = b + rotl(a + input(block, i, i) + (d ^ (b & (c ^ d))), 7);
    d = a + rotl(d + input(block, i + 1, i + 1) + (c ^ (a & (b ^ c))), 12);
    c = d + rotl(c + input(block, i + 2, i + 2) + (b ^ (d & (a ^ b))), 17);
    b = c + rotl(b + input(block, i + 3, i + 3) + (a ^ (c & (d ^ a))), 22);
  }
  for (; i < 32; i += 4) {
    a = b + rotl(a + input(block, i, 5 * i + 1) + (c & ~d) + (b & d), 5);
    d = a + rotl(d + input(block, i + 1, 5 * i + 6) + (b & ~c) + (a & c), 9);
    c = d + rotl(c + input(block, i + 2, 5 * i + 11) + (a & ~b) + (d & b), 14);
    b = c + rotl(b + input(block, i + 3, 5 * i) + (d & ~a) + (c & a), 20);
  }
  for (; i < 48; i += 4) {
    a = b + rotl(a + input(block, i, 3 * i + 5) + (d ^ c ^ b), 4);
    d = a + rotl(d + input(block, i + 1, 3 * i + 8) + (c ^ b ^ a), 11);
    c = d + rotl(c + input(block, i + 2, 3 * i + 11) + (b ^ a ^ d), 16);
    b = c + rotl(b + input(block, i + 3, 3 * i + 14) + (a ^ d ^ c), 23);
  }
  for (; i < 64; i += 4) {
    a = b + rotl(a + input(block, i, 7 * i) + (c ^ (b | ~d)), 6);
    d = a + rotl(d + input(block, i + 1, 7 * i + 7) + (b ^ (a | ~c)), 10);
    c = d + rotl(c + input(block, i + 2, 7 * i + 14) + (a ^ (d | ~b)), 15);
    b = c + rotl(b + input(block, i + 3, 7 * i + 5) + (d ^ (c | ~a)), 21);
  }
  store<u32>(state, load<u32>(state) + a);
  store<u32>(state, load<u32>(state, 4) + b, 4);
  store<u32>(state, load<u32>(state, 8) + c, 8);
  store<u32>(state, load<u32>(state, 12) + d, 12);
}

/** Returns the digest as 32 hexadecimal digits, in capitals. */
export function md5(data: Str): Str {
  if (!load<u32>(sines)) fillSines();
  store<u64>(state, 0xefcdab8967452301);
  store<u64>(state, 0x1032547698badcfe, 8);
  const size = <usize>lengthOf(data);
  const rest = size & 63;
  for (let done: usize = 0; done < size - rest; done += 64) digestBlock(startOf(data) + done);

  const padded: usize = rest < 56 ? 64 : 128;
  memory.fill(lastBlocks, 0, padded);
  memory.copy(lastBlocks, startOf(data) + size - rest, rest);
  store<u8>(lastBlocks + rest, 0x80);
  store<u64>(lastBlocks + padded - 8, (<u64>size) << 3);
  for (let done: usize = 0; done < padded; done += 64) digestBlock(lastBlocks + done);

  const text = allocateScratch(32);
  for (let i: usize = 0; i < 16; i++) {
    const byte = <i32>load<u8>(state + i);
    store<u16>(text + 2 * i, digitOfValue(byte >> 4) | (digitOfValue(byte & 15) << 8));
  }
  return view(text, 32);
}
