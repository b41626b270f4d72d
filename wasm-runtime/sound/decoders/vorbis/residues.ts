// A Vorbis residue is the detail of a spectrum. It is cut into partitions, and each partition's class names the
// codebooks whose vectors add up to it, in up to eight passes.
import { readLowFirst } from "../bits";
import { floatAt, workspace } from "../workspace";
import { dimensionsOf, readEntry, readVector } from "./codebooks";

// The fields of a residue.
const TYPE = 0;
const BEGIN = 4;
const END = 8;
const PARTITION_SIZE = 12;
const CLASS_COUNT = 16;
const CLASS_BOOK = 20;
/** For each class and pass, a u16: one more than the codebook, or 0 for none. */
const BOOKS = 24;
const RESIDUE_SIZE = 1048;
const MOST_RESIDUES = 256;
const PASSES = 8;

// The values of TYPE.
/** A vector's values are spread across the partition. In the other types they are side by side. */
const SPREAD = 0;
/** The channels are interleaved, and coded as one. */
const INTERLEAVED = 2;

let residues: usize = 0;
/** A byte for each partition of each channel. */
let classes: usize = 0;

function readResidue(residue: usize): bool {
  store<i32>(residue, readLowFirst(16), TYPE);
  store<i32>(residue, readLowFirst(24), BEGIN);
  store<i32>(residue, readLowFirst(24), END);
  store<i32>(residue, readLowFirst(24) + 1, PARTITION_SIZE);
  const count = <i32>readLowFirst(6) + 1;
  store<i32>(residue, count, CLASS_COUNT);
  store<i32>(residue, readLowFirst(8), CLASS_BOOK);
  for (let kind = 0; kind < count; kind++) {
    let passes = readLowFirst(3);
    if (readLowFirst(1)) passes |= readLowFirst(5) << 3;
    for (let pass = 0; pass < PASSES; pass++)
      store<u16>(residue + 2 * (PASSES * kind + pass), (passes >> pass) & 1, BOOKS);
  }
  for (let book = residue + BOOKS; book < residue + RESIDUE_SIZE; book += 2)
    if (load<u16>(book)) store<u16>(book, readLowFirst(8) + 1);
  return load<i32>(residue, TYPE) <= INTERLEAVED && dimensionsOf(load<i32>(residue, CLASS_BOOK)) > 0;
}

/** `valueCount` is the most that the spectra of one packet hold. */
export function readResidues(valueCount: i32): bool {
  residues = workspace(MOST_RESIDUES * RESIDUE_SIZE);
  classes = workspace(valueCount);
  const count = <i32>readLowFirst(6) + 1;
  for (let i = 0; i < count; i++) if (!readResidue(residues + i * RESIDUE_SIZE)) return false;
  return true;
}

export function isInterleaved(index: i32): bool {
  return load<i32>(residues + index * RESIDUE_SIZE, TYPE) == INTERLEAVED;
}

/** `spectra` lists the addresses of `ways` channels, which take turns. False at the end of the packet. */
function addPartition(residue: usize, book: i32, spectra: usize, ways: i32, start: i32): bool {
  const size = load<i32>(residue, PARTITION_SIZE);
  const dimensions = dimensionsOf(book);
  if (!dimensions) return false;
  const isSpread = load<i32>(residue, TYPE) == SPREAD;
  const count = (isSpread ? size : size + dimensions - 1) / dimensions;
  for (let i = 0; i < count; i++) {
    const vector = readVector(book);
    if (!vector) return false;
    for (let j = 0, at = isSpread ? i : i * dimensions; j < dimensions && at < size; j++, at += isSpread ? count : 1) {
      const target = load<usize>(spectra + 4 * ((start + at) % ways)) + 4 * ((start + at) / ways);
      store<f32>(target, load<f32>(target) + floatAt(vector, j));
    }
  }
  return true;
}

/** One entry gives the classes of several partitions, as its digits. False at the end of the packet. */
function readClasses(residue: usize, target: usize, partitionsLeft: i32): bool {
  const book = load<i32>(residue, CLASS_BOOK);
  const base = load<i32>(residue, CLASS_COUNT);
  let digits = readEntry(book);
  if (digits < 0) return false;
  for (let i = dimensionsOf(book) - 1; i >= 0; i--, digits /= base)
    if (i < partitionsLeft) store<u8>(target + i, digits % base);
  return true;
}

/** Adds to the spectra of `channels` channels, whose addresses are listed at `spectra`. Each has `size` floats. */
export function addResidue(index: i32, spectra: usize, channels: i32, size: i32): void {
  const residue = residues + index * RESIDUE_SIZE;
  const partitionSize = load<i32>(residue, PARTITION_SIZE);
  if (!channels || !partitionSize) return;
  const ways = isInterleaved(index) ? channels : 1;
  const begin = load<i32>(residue, BEGIN);
  const partitions = (min(load<i32>(residue, END), size * ways) - begin) / partitionSize;
  const classesInEntry = dimensionsOf(load<i32>(residue, CLASS_BOOK));
  for (let pass = 0; pass < PASSES; pass++) {
    for (let partition = 0; partition < partitions; partition++) {
      if (!pass && partition % classesInEntry == 0)
        for (let channel = 0; channel < channels; channel += ways)
          if (!readClasses(residue, classes + channel * partitions + partition, partitions - partition)) return;
      for (let channel = 0; channel < channels; channel += ways) {
        const kind = <i32>load<u8>(classes + channel * partitions + partition);
        const book = <i32>load<u16>(residue + 2 * (PASSES * kind + pass), BOOKS) - 1;
        if (book >= 0 && !addPartition(residue, book, spectra + 4 * channel, ways, begin + partition * partitionSize))
          return;
      }
    }
  }
}
