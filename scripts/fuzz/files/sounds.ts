// Damaged sound files. Each starts as the least that its reader takes, with noise for its samples.

import { damage } from "./damage.ts";
import type { Reader } from "./reader.ts";

/** Hexadecimal digits, with text between apostrophes. */
const bytesOf = (spelling: string): Buffer =>
  Buffer.concat(
    spelling
      .split("'")
      .map((part, index) => Buffer.from(index % 2 ? part : part.replace(/\s/g, ""), index % 2 ? "latin1" : "hex")),
  );

const NOISE = Array.from({ length: 256 }, (_, index) => ((index * 167) % 251).toString(16).padStart(2, "0")).join("");

const wav = (format: string, blockSize: string, bits: string, extension = "0000"): string => {
  const size = (16 + extension.length / 2).toString(16);
  return `'RIFF' 00020000 'WAVEfmt ' ${size}000000 ${format} 0200 44ac0000 00000000 ${blockSize}00 ${bits}00 ${extension}
    'data' 00010000 ${"00".repeat(4)}${NOISE}`;
};
const aiff = (kind: string, size: string, encoding: string): string =>
  `'FORM' 00000200 '${kind}COMM' 000000${size} 0002 00000040 0010 400eac44000000000000 ${encoding}
    'SSND' 00000108 0000000000000000 ${NOISE}`;
const oggPage = (frames: string, contents: string): string =>
  `'OggS' 0000 ${frames}00000000 01000000 00000000 00000000 01 10 ${contents}`;
const mp3Frame = (notes: string): string => `fffb1064 ${notes}`.padEnd(2 * 104 + 1, "0");

const SAMPLES = [
  ...["08", "10", "18", "20"].map((bits) => wav("0100", "04", bits)),
  ...["20", "40"].map((bits) => wav("0300", "08", bits)),
  ...["0600", "0700"].map((format) => wav(format, "02", "08")),
  ...["0200", "1100"].map((format) => wav(format, "40", "04")),
  wav("feff", "04", "10", `1600100003000000${"01".padEnd(32, "0")}`),
  aiff("AIFF", "12", ""),
  ...["sowt", "ulaw", "raw "].map((encoding) => aiff("AIFC", "16", `'${encoding}'`)),
  `'MThd' 00000006 0001 0002 0060 'MTrk' 0000000b 00ff510307a120 00ff2f00
    'MTrk' 00000016 00c005 00903c40 603c00 8100f0027e7f 00ff2f00 0000`,
  `'fLaC' 80000022 1000 1000 000000 000000 0ac442f0 0000ac44 ${NOISE}`,
  oggPage("00000000", "01 'vorbis' 00000000 02 44ac0000") + oggPage("44ac0000", NOISE.slice(0, 32)),
  `'ID3' 030000 00000004 00000000 ${mp3Frame(`${"0".repeat(64)}496e666f`)} ${mp3Frame("").repeat(6)}`,
].map(bytesOf);

export const soundReader = (): Reader => ({
  casesInARound: 500,
  reading: `
    sound& = _SNDOPEN(bytes$, "memory")
    IF sound& = 0 THEN EXIT FUNCTION
    summary$ = STR$(_SNDLEN(sound&))
    IF LEFT$(bytes$, 4) = "RIFF" OR LEFT$(bytes$, 4) = "FORM" THEN summary$ = summary$ + Checksum$(_MEMSOUND(sound&))
    _SNDCLOSE sound&`,
  intact: () => SAMPLES[1],
  damaged: (dice) => damage(dice, dice.pick(SAMPLES)),
});
