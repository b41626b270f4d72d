// Decodes Vorbis, as Xiph.Org's Vorbis I specification describes it. Each packet names a mode, which gives its block
// size and a mapping. The mapping gives each channel a floor and a residue, whose product is its spectrum.
import { isPastEnd, readLowFirst, skipBits } from "../bits";
import { nextPacket } from "../ogg";
import { openOutput, outputFrames } from "../output";
import { floatAt, setFloat, workspace } from "../workspace";
import { bitsFor, readCodebooks } from "./codebooks";
import { applyCurve, CURVE_SIZE, readCurve, readFloors } from "./floors";
import { addResidue, isInterleaved, readResidues } from "./residues";
import { addBlock, prepareTransform } from "./transform";

const MOST_CHANNELS = 8;
/** A header packet starts with its type and "vorbis". */
const SIGNATURE_BITS = 56;

// The fields of a mapping.
const COUPLING_COUNT = 0;
const SUBMAP_COUNT = 4;
/** A byte for each channel. */
const SUBMAPS = 8;
// A byte for each submap.
const FLOORS = 16;
const RESIDUES = 32;
/** Pairs of bytes: the channel that holds a magnitude, and the one that holds an angle. */
const COUPLINGS = 48;
const MAPPING_SIZE = 560;
const MOST_MAPPINGS = 256;

/** Pairs of bytes: whether the block is long, and its mapping. */
const modes = memory.data(128);
const chosenSpectra = memory.data(32, 4);

let channels = 0;
// The sizes of the two kinds of spectrum. A block has twice as many samples.
let shortSize = 0;
let longSize = 0;
let mappings: usize = 0;
let modeCount = 0;
let spectra: usize = 0;
let curves: usize = 0;
// The centre frame and the spectrum size of the previous block.
let lastCentre = 0;
let lastSize = 0;

function readMapping(mapping: usize): bool {
  if (readLowFirst(16)) return false;
  const submaps = readLowFirst(1) ? <i32>readLowFirst(4) + 1 : 1;
  const couplings = readLowFirst(1) ? <i32>readLowFirst(8) + 1 : 0;
  store<i32>(mapping, submaps, SUBMAP_COUNT);
  store<i32>(mapping, couplings, COUPLING_COUNT);
  for (let i = 0; i < 2 * couplings; i++)
    store<u8>(mapping + i, <i32>readLowFirst(bitsFor(channels - 1)) % channels, COUPLINGS);
  skipBits(2);
  if (submaps > 1) for (let i = 0; i < channels; i++) store<u8>(mapping + i, readLowFirst(4), SUBMAPS);
  for (let i = 0; i < submaps; i++) {
    skipBits(8);
    store<u8>(mapping + i, readLowFirst(8), FLOORS);
    store<u8>(mapping + i, readLowFirst(8), RESIDUES);
  }
  return true;
}

function readSetup(): bool {
  skipBits(SIGNATURE_BITS);
  if (!readCodebooks()) return false;
  // Placeholders that Vorbis I never used.
  skipBits(16 * (readLowFirst(6) + 1));
  if (!readFloors() || !readResidues(channels * longSize)) return false;
  mappings = workspace(MOST_MAPPINGS * MAPPING_SIZE);
  const mappingCount = <i32>readLowFirst(6) + 1;
  for (let i = 0; i < mappingCount; i++) if (!readMapping(mappings + i * MAPPING_SIZE)) return false;
  modeCount = readLowFirst(6) + 1;
  for (let i = 0; i < modeCount; i++) {
    store<u8>(modes + 2 * i, readLowFirst(1));
    skipBits(32);
    store<u8>(modes + 2 * i, readLowFirst(8), 1);
  }
  return !isPastEnd();
}

function readIdentification(): bool {
  skipBits(SIGNATURE_BITS + 32);
  channels = readLowFirst(8);
  skipBits(4 * 32);
  shortSize = (1 << readLowFirst(4)) >> 1;
  longSize = (1 << readLowFirst(4)) >> 1;
  return channels > 0 && channels <= MOST_CHANNELS && shortSize >= 32 && shortSize <= longSize && longSize <= 4096;
}

function spectrumOf(channel: i32): usize {
  return spectra + 4 * longSize * channel;
}

function floorOf(mapping: usize, channel: i32): i32 {
  return load<u8>(mapping + <usize>load<u8>(mapping + channel, SUBMAPS), FLOORS);
}

/** `coded` has a bit for each channel that is not silent. */
function readSpectra(mapping: usize, coded: i32, size: i32): void {
  for (let i = 0; i < load<i32>(mapping, COUPLING_COUNT); i++) {
    const pair = (1 << load<u8>(mapping + 2 * i, COUPLINGS)) | (1 << load<u8>(mapping + 2 * i + 1, COUPLINGS));
    if (coded & pair) coded |= pair;
  }
  for (let channel = 0; channel < channels; channel++) memory.fill(spectrumOf(channel), 0, 4 * size);
  for (let submap = 0; submap < load<i32>(mapping, SUBMAP_COUNT); submap++) {
    const residue = <i32>load<u8>(mapping + submap, RESIDUES);
    let chosen = 0;
    for (let channel = 0; channel < channels; channel++)
      if (load<u8>(mapping + channel, SUBMAPS) == submap) chosen |= 1 << channel;
    if (!(chosen & coded)) continue;
    if (!isInterleaved(residue)) chosen &= coded;
    for (let rest = chosen, i = 0; rest; rest &= rest - 1) store<usize>(chosenSpectra + 4 * i++, spectrumOf(ctz(rest)));
    addResidue(residue, chosenSpectra, popcnt(chosen), size);
  }
}

function uncouple(magnitudes: usize, angles: usize, size: i32): void {
  for (let i = 0; i < size; i++) {
    const magnitude = floatAt(magnitudes, i);
    const angle = floatAt(angles, i);
    const other = magnitude > 0 ? magnitude - abs(angle) : magnitude + abs(angle);
    setFloat(magnitudes, i, angle > 0 ? magnitude : other);
    setFloat(angles, i, angle > 0 ? other : magnitude);
  }
}

function decodePacket(): void {
  if (readLowFirst(1)) return;
  const mode = <i32>readLowFirst(bitsFor(modeCount - 1));
  if (mode >= modeCount || isPastEnd()) return;
  const isLong = load<bool>(modes + 2 * mode);
  const mapping = mappings + MAPPING_SIZE * <usize>load<u8>(modes + 2 * mode, 1);
  const size = isLong ? longSize : shortSize;
  const rise = isLong && readLowFirst(1) ? longSize : shortSize;
  const fall = isLong && readLowFirst(1) ? longSize : shortSize;
  if (lastSize) lastCentre += (lastSize + size) >> 1;
  lastSize = size;

  let audible = 0;
  for (let channel = 0; channel < channels; channel++)
    if (readCurve(floorOf(mapping, channel), curves + CURVE_SIZE * channel)) audible |= 1 << channel;
  readSpectra(mapping, audible, size);
  for (let pair = mapping + 2 * (load<i32>(mapping, COUPLING_COUNT) - 1); audible && pair >= mapping; pair -= 2)
    uncouple(spectrumOf(load<u8>(pair, COUPLINGS)), spectrumOf(load<u8>(pair + 1, COUPLINGS)), size);
  for (; audible; audible &= audible - 1) {
    const channel = ctz(audible);
    applyCurve(floorOf(mapping, channel), curves + CURVE_SIZE * channel, spectrumOf(channel), size);
    addBlock(spectrumOf(channel), size, channel, lastCentre, rise, fall);
  }
}

/** The bit reader is at the start of the first packet. The second holds comments. */
export function decodeVorbis(): void {
  if (!readIdentification() || !nextPacket() || !nextPacket() || !readSetup() || !openOutput(channels)) return;
  spectra = workspace(4 * longSize * channels);
  curves = workspace(CURVE_SIZE * channels);
  prepareTransform(2 * longSize);
  lastCentre = lastSize = 0;
  while (lastCentre < outputFrames && nextPacket()) decodePacket();
}
