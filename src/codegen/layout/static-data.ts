// The program's part of static memory: its variables, which start as zeros, and then its constant data.

import { encodeBounds } from "../../ir/tree/bounds.ts";
import { elementCount, ownsHeap, sizeOf, type Type } from "../../ir/types.ts";
import { bytesToText, textToBytes } from "../../source/encoding.ts";

/** The kinds of part in a layout; wasm-runtime/language/values.ts draws one. */
const [STRING_PART, VALUES_PART, ARRAY_PART] = [0, 1, 2];

export const PAGE = 65536;

export const alignUp = (address: number, alignment: number): number => Math.ceil(address / alignment) * alignment;
export const alignmentOf = (size: number): number => Math.min(16, 2 ** Math.floor(Math.log2(Math.max(1, size))));

export class StaticData {
  private readonly addresses = new Map<string, number>();
  private readonly chunks: string[] = [];
  end: number;

  constructor(readonly start: number) {
    this.end = start;
  }

  /** The address of a constant, which is added if it is new. Equal constants are stored once. */
  addressOf(bytes: string): number {
    let address = this.addresses.get(bytes);
    if (address === undefined) {
      address = this.end;
      this.addresses.set(bytes, address);
      this.chunks.push(bytes);
      this.end += bytes.length;
    }
    return address;
  }

  /** Room of its own for a variable that the compiler has added. */
  reserve(size: number): number {
    const address = alignUp(this.end, 8);
    this.chunks.push("\0".repeat(address + size - this.end));
    this.end = address + size;
    return address;
  }

  viewOf(text: string): bigint {
    return text === "" ? 0n : BigInt(this.addressOf(text)) | (BigInt(text.length) << 32n);
  }

  addressOfWords(words: Uint32Array | BigUint64Array): number {
    return this.addressOf(bytesToText(new Uint8Array(words.buffer)));
  }

  layoutOf(type: Type): number {
    const parts = this.partsOf(type, 0);
    return this.addressOfWords(Uint32Array.from([sizeOf(type), parts.length, ...parts.flat()]));
  }

  private partsOf(type: Type, offset: number): number[][] {
    if (!ownsHeap(type)) return [];
    switch (type.kind) {
      case "record":
        return [...type.members.values()].flatMap((member) => this.partsOf(member.type, offset + member.offset));
      case "fixedArray":
        return [[VALUES_PART, offset, elementCount(type.bounds), this.layoutOf(type.element), 0]];
      case "dynamicArray":
        return [
          [
            ARRAY_PART,
            offset,
            type.rank ?? 1,
            this.layoutOf(type.element),
            this.addressOf(encodeBounds(type.initialBounds ?? [])),
          ],
        ];
      default:
        return [[STRING_PART, offset, 0, 0, 0]];
    }
  }

  get bytes(): Uint8Array {
    return textToBytes(this.chunks.join(""));
  }
}
