// Takes font files apart and puts them together again, so that tests can make other formats and damaged fonts.
import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";

export const readFont = (name) => readFileSync(`tests/fonts/${name}`);

export function tablesOf(font) {
  const entries = Array.from({ length: font.readUInt16BE(4) }, (_, index) => {
    const entry = font.subarray(12 + 16 * index);
    const start = entry.readUInt32BE(8);
    return [entry.toString("latin1", 0, 4), Buffer.from(font.subarray(start, start + entry.readUInt32BE(12)))];
  });
  return Object.fromEntries(entries);
}

function words(...values) {
  const bytes = Buffer.alloc(4 * values.length);
  values.forEach((value, index) => bytes.writeUInt32BE(value, 4 * index));
  return bytes;
}

const padded = (bytes) => Buffer.concat([bytes, Buffer.alloc(-bytes.length & 3)]);
const flavourOf = (tables) => ("CFF " in tables ? Buffer.from("OTTO") : words(0x10000));

/** A directory, then the tables. `describe` gives what follows a table's tag. */
function layOut(tables, start, entrySize, describe) {
  let offset = start + entrySize * Object.keys(tables).length;
  const directory = Object.entries(tables).flatMap(([tag, bytes]) => {
    const entry = [Buffer.from(tag), describe(offset, bytes.length, tag)];
    offset += padded(bytes).length;
    return entry;
  });
  return Buffer.concat([...directory, ...Object.values(tables).map(padded)]);
}

export function toFont(tables, start = 0) {
  const body = layOut(tables, start + 12, 16, (offset, length) => words(0, offset, length));
  return Buffer.concat([flavourOf(tables), words(Object.keys(tables).length << 16, 0), body]);
}

export function toCollection(first, second) {
  const one = toFont(first, 20);
  return Buffer.concat([
    Buffer.from("ttcf"),
    words(0x10000, 2, 20, 20 + one.length),
    one,
    toFont(second, 20 + one.length),
  ]);
}

export function toWoff(tables) {
  const smallest = (bytes) => [bytes, deflateSync(bytes)].sort((a, b) => a.length - b.length)[0];
  const stored = Object.fromEntries(Object.entries(tables).map(([tag, bytes]) => [tag, smallest(bytes)]));
  const body = layOut(stored, 44, 20, (offset, length, tag) => words(offset, length, tables[tag].length, 0));
  const header = words(44 + body.length, Object.keys(tables).length << 16, 0, 0, 0, 0, 0, 0, 0);
  return Buffer.concat([Buffer.from("wOFF"), flavourOf(tables), header, body]);
}
