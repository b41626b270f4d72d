// Encodes GIF, with 256 colours that suit the picture and no transparency.
import { view } from "../base/view";
import { writeBig, writeBytes, writeLittle, writeTag, writeZeros } from "../codecs/writer";
import { OPAQUE } from "../images/default-palettes";
import { allocateScratch } from "../memory/scratch";
import { FRAME, HAS_TABLE } from "./gif";
import { colorTable, height, pixelCount, tableColor, width } from "./picture";
import { reduceColors } from "./quantize";

const CLEAR = 256;
const FIRST_CODE = 258;
const LAST_CODE: u32 = 4095;
const LONGEST_BLOCK = 255;
const TRAILER = 0x3b;
/** The dictionary is a hash table of u32s: | a code and the index that extends it: 20 bits | their code: 12 bits |. */
const SLOTS = 8192;

const block = memory.data(LONGEST_BLOCK);
let blockSize = 0;
let heldBits: u32 = 0;
let heldCount = 0;

function flushBlock(): void {
  if (blockSize) writeLittle(blockSize, 1);
  writeBytes(view(block, blockSize));
  blockSize = 0;
}

function writeBits(bits: u32, count: i32): void {
  heldBits |= bits << heldCount;
  for (heldCount += count; heldCount >= 8; heldCount -= 8, heldBits >>= 8) {
    store<u8>(block + blockSize++, heldBits);
    if (blockSize == LONGEST_BLOCK) flushBlock();
  }
}

function writeCode(code: u32, highestCode: u32): void {
  writeBits(code, 32 - clz(highestCode));
}

function findSlot(dictionary: usize, key: u32): usize {
  let slot = (key * 0x9e3779b1) >> 19;
  while (load<u32>(dictionary + (slot << 2)) && load<u32>(dictionary + (slot << 2)) >> 12 != key)
    slot = (slot + 1) % SLOTS;
  return dictionary + (slot << 2);
}

function pack(indexes: usize): void {
  const dictionary = allocateScratch(SLOTS << 2);
  let nextCode: u32 = FIRST_CODE;
  let code = <u32>load<u8>(indexes);
  heldBits = heldCount = 0;
  memory.fill(dictionary, 0, SLOTS << 2);
  writeCode(CLEAR, nextCode);
  for (let i = 1; i < pixelCount(); i++) {
    const key = (code << 8) | load<u8>(indexes + i);
    const slot = findSlot(dictionary, key);
    if (load<u32>(slot)) {
      code = load<u32>(slot) & LAST_CODE;
      continue;
    }
    writeCode(code, nextCode - 1);
    store<u32>(slot, (key << 12) | nextCode++);
    code = key & 255;
    if (nextCode < LAST_CODE) continue;
    writeCode(CLEAR, nextCode);
    memory.fill(dictionary, 0, SLOTS << 2);
    nextCode = FIRST_CODE;
  }
  writeCode(code, nextCode - 1);
  writeCode(CLEAR + 1, nextCode);
  writeBits(0, 7);
  flushBlock();
}

export function encodeGif(): void {
  const indexes = allocateScratch(pixelCount());
  reduceColors(indexes, colorTable, true);
  writeTag(tag("GIF87a"));
  writeLittle(width | (height << 16), 4);
  writeLittle(HAS_TABLE | 0x77, 3); // eight bits for a level, and for an index
  for (let i = 0; i < 256; i++) writeBig(tableColor(i) & ~OPAQUE, 3);
  writeLittle(FRAME, 5);
  writeLittle(width | (height << 16), 4);
  writeZeros(1);
  writeLittle(8, 1);
  pack(indexes);
  writeBig(TRAILER, 2);
}
