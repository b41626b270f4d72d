// Damaged sound files. Most start as the least that their reader takes, with noise for their samples.

import { readdirSync, readFileSync } from "node:fs";
import { damage } from "./damage.ts";
import type { Reader } from "./reader.ts";

/** Makes bytes from hexadecimal digits, and from text between apostrophes. */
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

const zeros = (count: number): string => "00".repeat(count);

/** Minimal tracker modules. Each has one order and one pattern, with a change of speed, a loop and a jump. */
const TRACKERS = [
  `${zeros(950)} 01 00 ${zeros(128)} 'M.K.' 00000f03 00000e60 ${zeros(8)} 00000e62 ${zeros(12)} 00000b00 ${zeros(1000)}`,
  `'Extended Module: ' ${zeros(43)} 15000000 0100 0000 0200 0100 0000 0000 0600 7d00 00
    09000000 00 0400 0f00 980f03 980e60 980e62 80 0000000b00`,
  `${zeros(32)} 0100 0000 0100 ${zeros(6)} 'SCRM' 40 06 7d ${zeros(45)} 00 0700 ${zeros(13)}
    1100 800103 8113b0 00 8113b2 00 800200 00`,
  `'IMPM' ${zeros(28)} 0100 0000 0000 0100 ${zeros(10)} 06 7d ${zeros(140)} 00 c5000000
    1500 0400 00000000 81080103 820813b0 00 0213b2 011405 00 010200 00`,
];

const FOLDER = "tests/sounds";
const recordings = (): Buffer[] =>
  readdirSync(FOLDER)
    .filter((name) => !name.endsWith(".md"))
    .sort()
    .map((name) => readFileSync(`${FOLDER}/${name}`));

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
  `'MUS' 1a 0f00 1000 0100 0000 0000 0000 400049 90c564810c 2080 300b 8045 18 60`,
  `'FORM' 0000001c 'XMIDEVNT' 00000010 c049 90456478 6414 904c648170 ff2f00`,
  ...TRACKERS,
  `'fLaC' 80000022 1000 1000 000000 000000 0ac442f0 0000ac44 ${NOISE}`,
  oggPage("00000000", "01 'vorbis' 00000000 02 44ac0000") + oggPage("44ac0000", NOISE.slice(0, 32)),
  `'ID3' 030000 00000004 00000000 ${mp3Frame(`${"0".repeat(64)}496e666f`)} ${mp3Frame("").repeat(6)}`,
].map(bytesOf);

export function soundReader(): Reader {
  const encoded = recordings();
  return {
    casesInARound: 500,
    // A file may truthfully be hours of silence, which would only be slow to decode.
    reading: `
    sound& = _SNDOPEN(bytes$, "memory")
    IF sound& = 0 THEN EXIT FUNCTION
    summary$ = STR$(_SNDLEN(sound&))
    IF _SNDLEN(sound&) < 100 THEN summary$ = summary$ + Checksum$(_MEMSOUND(sound&))
    _SNDCLOSE sound&`,
    intact: () => SAMPLES[1],
    damaged: (dice) => damage(dice, dice.pick(dice.chance(0.4) ? encoded : SAMPLES)),
  };
}
