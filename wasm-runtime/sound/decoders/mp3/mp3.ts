// Decodes MPEG audio layer III. A frame has a header, side information for each granule, and then some of the main
// data, which runs on from frame to frame: a frame's own may start in those before it.
import { lengthOf, startOf, view } from "../../../base/view";
import { readBytes, seek } from "../../../codecs/reader";
import { channelsOf, findFirstFrame, findNextFrame, firstHeader, frameOffset, frameSize } from "../../formats/mp3";
import { headerAt, isMpeg1, layerOf, rateOf, samplesBefore, sizeOfSideInformation } from "../../formats/mp3";
import { bitPosition, readHighFirst, seekBit, skipBits, startBits } from "../bits";
import { openOutput } from "../output";
import { workspace } from "../workspace";
import { BIT_COUNT, GRANULE_SIZE, LINES, readMpeg1Factors, readMpeg2Factors, readSideInformation } from "./granule";
import { prepareSpectra, readSpectrum } from "./spectrum";
import { INTENSITY, separateChannels } from "./stereo";
import { prepareSynthesis, synthesize } from "./synthesis";

const JOINT_STEREO = 1;
const HAS_NO_CHECKSUM = 1 << 16;
/** How many bytes before its frame the main data may start: the size of the bit reservoir. */
const LONGEST_LOOK_BACK = 511;
const LARGEST_FRAME = 2048;

/** Four granule records: the left channel's and the right's, for each half of a frame. */
let granules: usize = 0;
let spectra: usize = 0;
let mainData: usize = 0;
let mainDataSize = 0;
/** Four bits for each channel: the groups of scale factors that the second granule shares with the first. */
let reusedFactors = 0;

function granuleAt(index: i32, channel: i32): usize {
  return granules + GRANULE_SIZE * (2 * index + channel);
}

/** Points the bit reader at the frame's main data. False if that started before the file did. */
function readFrame(header: u32, granuleCount: i32): bool {
  const channels = channelsOf(header);
  const headerSize = header & HAS_NO_CHECKSUM ? 4 : 6;
  seek(frameOffset + headerSize);
  startBits(readBytes(sizeOfSideInformation(header)));
  const lookBack = <i32>readHighFirst(isMpeg1(header) ? 9 : 8);
  skipBits(isMpeg1(header) ? 7 - 2 * channels : channels);
  if (isMpeg1(header)) reusedFactors = readHighFirst(4 * channels) << (8 - 4 * channels);
  for (let index = 0; index < granuleCount; index++)
    for (let channel = 0; channel < channels; channel++)
      readSideInformation(granuleAt(index, channel), rateOf(header), isMpeg1(header));

  const kept = min(mainDataSize, LONGEST_LOOK_BACK);
  const more = readBytes(max<i32>(0, frameSize - headerSize - sizeOfSideInformation(header)));
  memory.copy(mainData, mainData + mainDataSize - kept, kept);
  memory.copy(mainData + kept, startOf(more), lengthOf(more));
  mainDataSize = kept + lengthOf(more);
  if (lookBack > kept) return false;
  startBits(view(mainData + kept - lookBack, lookBack + lengthOf(more)));
  return true;
}

function decodeGranule(header: u32, index: i32, frame: i32): void {
  const extension = ((header >> 6) & 3) == JOINT_STEREO ? (<i32>(header >> 4)) & 3 : 0;
  for (let channel = 0; channel < channelsOf(header); channel++) {
    const granule = granuleAt(index, channel);
    const end = bitPosition + load<u32>(granule, BIT_COUNT);
    if (isMpeg1(header))
      readMpeg1Factors(granule, index ? reusedFactors >> (4 - 4 * channel) : 0, granuleAt(0, channel));
    else readMpeg2Factors(granule, channel == 1 && (extension & INTENSITY) != 0);
    readSpectrum(granule, spectra + 4 * LINES * channel, end);
    seekBit(end);
  }
  if (extension) separateChannels(granuleAt(index, 1), spectra, extension, isMpeg1(header));
  for (let channel = 0; channel < channelsOf(firstHeader); channel++) {
    // A file may change between mono and stereo. A mono frame is then synthesized twice, each time from a copy.
    const source = min(channel, channelsOf(header) - 1);
    if (channelsOf(header) == 1 && channel == 0) memory.copy(spectra + 4 * LINES, spectra, 4 * LINES);
    synthesize(granuleAt(index, source), spectra + 4 * LINES * channel, channel, frame);
  }
}

/** The reader is past any ID3 tags. Layers I and II are not decoded. */
export function decodeMp3(): void {
  if (!findFirstFrame() || layerOf(firstHeader) != 3 || !openOutput(channelsOf(firstHeader))) return;
  granules = workspace(4 * GRANULE_SIZE);
  spectra = workspace(2 * 4 * LINES);
  mainData = workspace(LONGEST_LOOK_BACK + LARGEST_FRAME);
  mainDataSize = 0;
  prepareSpectra();
  prepareSynthesis(channelsOf(firstHeader));
  const granuleCount = isMpeg1(firstHeader) ? 2 : 1;
  let frame = -samplesBefore;
  do {
    const header = headerAt(frameOffset);
    const isWhole = readFrame(header, granuleCount);
    for (let index = 0; index < granuleCount; index++, frame += LINES) if (isWhole) decodeGranule(header, index, frame);
  } while (findNextFrame());
}
