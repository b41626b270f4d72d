// Finds what may be the names of files in a data file, such as a level that names its tiles and its music.

import { bytesToText, textToUnicode } from "../../source/encoding.ts";
import { LONGEST_PATH, plainName } from "./spelling.ts";

/** A file larger than this is not searched for names, since it is unlikely to be a list of files. */
const LARGEST_LIST = 1 << 20;
const POINT = ".".charCodeAt(0);
const HAS_EXTENSION = /[^./\\]\.[a-z]\w{0,4}$/i;

const bytesMatching = (pattern: RegExp): boolean[] =>
  Array.from({ length: 256 }, (_, byte) => pattern.test(String.fromCharCode(byte)));
const IS_LETTER = bytesMatching(/[a-z]/i);
const IS_IN_NAME = bytesMatching(/[\w\x80-\xff ./\\()&!+'-]/);

/** Yields each longest run of file-name characters that holds a dot and a letter. Most data has few dots. */
function* runsWithExtension(bytes: Uint8Array): Generator<string> {
  for (let end = bytes.indexOf(POINT); end >= 0; end = bytes.indexOf(POINT, end + 1)) {
    if (!IS_LETTER[bytes[end + 1]]) continue;
    let start = end;
    while (start > 0 && IS_IN_NAME[bytes[start - 1]]) start--;
    while (end < bytes.length && IS_IN_NAME[bytes[end]]) end++;
    yield bytesToText(bytes.subarray(start, end));
  }
}

/**
 * The file names in the bytes, normalized by `plainName`. Spaces may lie in a name or between names, so text is read
 * both ways.
 */
export function mentionedNames(bytes: Uint8Array): Set<string> {
  const names = new Set<string>();
  if (bytes.length > LARGEST_LIST) return names;
  for (const run of runsWithExtension(bytes)) {
    for (const name of new Set([run.trim(), ...run.split(/ {2,}/), ...run.split(/[ '()]/)]))
      if (name.length <= LONGEST_PATH && HAS_EXTENSION.test(name)) names.add(plainName(textToUnicode(name)));
  }
  return names;
}
