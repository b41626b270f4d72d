// Formats a file's bytes, in whatever encoding they are.

import { bytesToText, textToBytes, utf16Order } from "../source/encoding.ts";
import { SourceReader } from "../source/reading.ts";
import { type FormatOptions, formatSource } from "./format.ts";

/** Goes by code units, so that even what is not valid UTF-16 comes back as it was. */
function formatUtf16(bytes: Uint8Array, isLittleEndian: boolean, format: (text: string) => string): Uint8Array {
  const input = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const unitAt = (_: unknown, index: number): string => String.fromCharCode(input.getUint16(2 * index, isLittleEndian));
  const text = format(Array.from({ length: bytes.length >> 1 }, unitAt).join(""));
  const oddByte = bytes.subarray(bytes.length & ~1);
  const result = new Uint8Array(2 * text.length + oddByte.length);
  const output = new DataView(result.buffer);
  for (let index = 0; index < text.length; index++) output.setUint16(2 * index, text.charCodeAt(index), isLittleEndian);
  result.set(oddByte, 2 * text.length);
  return result;
}

/** Throws a CompileError for a file that is not text, or is too large. */
export function formatBytes(bytes: Uint8Array, options: FormatOptions): { bytes: Uint8Array; unparsedLines: number[] } {
  new SourceReader().linesOf({ name: options.path ?? "", index: 0 }, bytes);
  let unparsedLines: number[] = [];
  function format(source: string): string {
    const formatted = formatSource(source, options);
    unparsedLines = formatted.unparsedLines;
    return formatted.text;
  }
  const order = utf16Order(bytes);
  const result = order ? formatUtf16(bytes, order === "utf-16le", format) : textToBytes(format(bytesToText(bytes)));
  return { bytes: result, unparsedLines };
}
