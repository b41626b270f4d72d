// Takes a Wasm binary apart into its sections and puts it together again, for edits that are too large for Binaryen.

export interface Section {
  id: number;
  /** The section's contents, in pieces, so that a large piece is copied only once. */
  body: ArrayLike<number>[];
}

type ReadSection = { id: number; body: [Uint8Array] };

export const [CUSTOM_SECTION, EXPORT_SECTION, CODE_SECTION, DATA_SECTION, DATA_COUNT_SECTION] = [0, 7, 10, 11, 12];
/** The custom section that holds a program's `graphics`. */
export const GRAPHICS_SECTION = "qbwasm.graphics";
/**
 * An empty custom section. It marks a module that needs no large stack, and neither polls for keys nor changes a
 * terminal.
 */
export const ANY_THREAD_SECTION = "qbwasm.any-thread";
/** An empty custom section. It marks a module that needs no large stack, but polls for keys or changes a terminal. */
export const SMALL_STACK_SECTION = "qbwasm.small-stack";
/** The custom section that lists, as JSON, the optional parts of the browser host that the program needs. */
export const PARTS_SECTION = "qbwasm.parts";
export const [NAME_SECTION, SOURCE_MAP_SECTION] = ["name", "sourceMappingURL"];
const HEADER = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];

/** Encodes LEB128 with the sign bit clear, so that the result is valid as both a signed and an unsigned number. */
export function encodeNumber(value: number): number[] {
  return value < 64 ? [value] : [(value & 127) | 128, ...encodeNumber(value >>> 7)];
}

export function decodeNumber(bytes: ArrayLike<number>, at: number): { value: number; end: number } {
  if (!(bytes[at] >= 128)) return { value: bytes[at], end: at + 1 };
  const { value, end } = decodeNumber(bytes, at + 1);
  return { value: (bytes[at] & 127) + 128 * value, end };
}

const totalLength = (parts: ArrayLike<number>[]): number => parts.reduce((sum, { length }) => sum + length, 0);

export function joinBytes(parts: ArrayLike<number>[]): Uint8Array {
  const whole = new Uint8Array(totalLength(parts));
  let filled = 0;
  for (const part of parts) {
    whole.set(part, filled);
    filled += part.length;
  }
  return whole;
}

export function readSections(binary: Uint8Array): ReadSection[] {
  const sections: ReadSection[] = [];
  for (let at = HEADER.length; at < binary.length;) {
    const size = decodeNumber(binary, at + 1);
    sections.push({ id: binary[at], body: [binary.subarray(size.end, size.end + size.value)] });
    at = size.end + size.value;
  }
  return sections;
}

export const encodeSection = ({ id, body }: Section): ArrayLike<number>[] => [
  [id, ...encodeNumber(totalLength(body))],
  ...body,
];

export const writeSections = (sections: Section[]): Uint8Array =>
  joinBytes([HEADER, ...sections.flatMap(encodeSection)]);

export function encodeName(name: string): ArrayLike<number>[] {
  const bytes = new TextEncoder().encode(name);
  return [encodeNumber(bytes.length), bytes];
}

export const withCustomSection = (binary: Uint8Array, name: string, body: ArrayLike<number>[]): Uint8Array =>
  joinBytes([binary, ...encodeSection({ id: CUSTOM_SECTION, body: [...encodeName(name), ...body] })]);

/** What follows the name, if this is a custom section of that name. */
function contentsIfNamed({ id, body: [bytes] }: ReadSection, name: string): Uint8Array | undefined {
  const start = joinBytes(encodeName(name));
  const isNamed = id === CUSTOM_SECTION && start.every((byte, index) => bytes[index] === byte);
  return isNamed ? bytes.subarray(start.length) : undefined;
}

export function findCustomSection(binary: Uint8Array, name: string): Uint8Array | undefined {
  return readSections(binary)
    .map((section) => contentsIfNamed(section, name))
    .find(Boolean);
}

export const isCustomSection = (section: ReadSection, name: string): boolean => Boolean(contentsIfNamed(section, name));

export const withoutCustomSection = (binary: Uint8Array, name: string): Uint8Array =>
  writeSections(readSections(binary).filter((section) => !isCustomSection(section, name)));

export const codeStart = (binary: Uint8Array): number =>
  readSections(binary).find(({ id }) => id === CODE_SECTION)!.body[0].byteOffset - binary.byteOffset;
