// Decodes Wasm instructions as far as a rewrite needs: where each ends, and what it does to the operand stack.

export const [I32, I64, F32, F64, V128] = [0x7f, 0x7e, 0x7d, 0x7c, 0x7b];
/** The type of a block that has no result. */
export const VOID = 0x40;

export const [UNREACHABLE, BLOCK, LOOP, IF, ELSE, END] = [0x00, 0x02, 0x03, 0x04, 0x05, 0x0b];
export const [BR, BR_IF, BR_TABLE, RETURN, CALL] = [0x0c, 0x0d, 0x0e, 0x0f, 0x10];
export const [DROP, SELECT, TYPED_SELECT] = [0x1a, 0x1b, 0x1c];
export const [LOCAL_GET, LOCAL_SET, LOCAL_TEE, GLOBAL_GET, GLOBAL_SET] = [0x20, 0x21, 0x22, 0x23, 0x24];
export const [I32_CONST, I32_LE_U, I32_ADD, I32_SUB] = [0x41, 0x4d, 0x6a, 0x6b];
const [BULK_PREFIX, SIMD_PREFIX] = [0xfc, 0xfd];
/** An instruction that has a prefix is known by one of these plus its own number. */
const [BULK, SIMD] = [0x100, 0x200];

interface Shape {
  pops: number;
  /** The type of the instruction's result. VOID if it has none, or if the type depends on its immediates. */
  pushes: number;
  /** How many of its immediates are LEB128 numbers. They come before any that are plain bytes. */
  numbers: number;
  bytes: number;
}

/** Opcodes in hexadecimal, singly or as ranges; then the fields of their shape. A later row overrides an earlier. */
type Row = [opcodes: string, pops: number, pushes: number, numbers?: number, bytes?: number];

const PLAIN_ROWS: Row[] = [
  ["0-1 5 b e-f", 0, VOID],
  ["2-3 c 10 20 22-23", 0, VOID, 1],
  ["4 d 21 24", 1, VOID, 1],
  ["1a", 1, VOID],
  ["1b", 2, VOID],
  ["1c", 2, VOID, 2],
  ["28 2c-2f", 1, I32, 2],
  ["29 30-35", 1, I64, 2],
  ["2a", 1, F32, 2],
  ["2b", 1, F64, 2],
  ["36-3e", 2, VOID, 2],
  ["3f 41", 0, I32, 1],
  ["40", 1, I32, 1],
  ["42", 0, I64, 1],
  ["43", 0, F32, 0, 4],
  ["44", 0, F64, 0, 8],
  ["46-66 6a-78", 2, I32],
  ["45 50 67-69 a7-ab bc c0-c1", 1, I32],
  ["79-7b ac-b1 bd c2-c4", 1, I64],
  ["8b-91 b2-b6 be", 1, F32],
  ["99-9f b7-bb bf", 1, F64],
  ["7c-8a", 2, I64],
  ["92-98", 2, F32],
  ["a0-a6", 2, F64],
  // Only .wasm libraries use tables and references. They never wait, so these need only be stepped over.
  ["11", 0, VOID, 2],
  ["25-26 d0 d2", 0, VOID, 1],
  ["d1", 0, VOID],
];

const BULK_ROWS: Row[] = [
  ["0-3", 1, I32],
  ["4-7", 1, I64],
  ["8 a c e", 3, VOID, 2],
  ["b", 3, VOID, 1],
  ["9 d f-11", 0, VOID, 1],
];

const SIMD_ROWS: Row[] = [
  ["0-ff", 2, V128],
  ["f-14 4d 5e-62 67-6a 74-75 7a 7c-81 87-8a 94 a0-a1 a7-aa c0-c1 c7-ca e0-e3 ec-ef f8-ff", 1, V128],
  ["53 63-64 83-84 a3-a4 c3-c4", 1, I32],
  ["52", 3, V128],
  ["0-a 5c-5d", 1, V128, 2],
  ["b", 2, VOID, 2],
  ["c", 0, V128, 0, 16],
  ["d", 2, V128, 0, 16],
  ["15-16 18-19 1b", 1, I32, 0, 1],
  ["1d", 1, I64, 0, 1],
  ["1f", 1, F32, 0, 1],
  ["21", 1, F64, 0, 1],
  ["17 1a 1c 1e 20 22", 2, V128, 0, 1],
  ["54-57", 2, V128, 2, 1],
  ["58-5b", 2, VOID, 2, 1],
];

export const SHAPES: (Shape | undefined)[] = Array(SIMD + 0x100).fill(undefined);
for (const [base, rows] of [[0, PLAIN_ROWS] as const, [BULK, BULK_ROWS] as const, [SIMD, SIMD_ROWS] as const]) {
  for (const [opcodes, pops, pushes, numbers = 0, bytes = 0] of rows) {
    for (const range of opcodes.split(" ")) {
      const [first, last = first] = range.split("-").map((digits) => base + parseInt(digits, 16));
      SHAPES.fill({ pops, pushes, numbers, bytes }, first, last + 1);
    }
  }
}

export class Reader {
  /** The opcode of the instruction that `next` last read. */
  opcode = 0;
  start = 0;
  /** That instruction's first immediate: an index, a depth or a block's type. */
  operand = 0;
  /** The depths that a br_table names, with its default last. */
  depths: number[] = [];

  constructor(
    readonly bytes: Uint8Array,
    public at = 0,
  ) {}

  get isDone(): boolean {
    return this.at >= this.bytes.length;
  }

  /** Reads a LEB128 number. One of more than 32 bits is stepped over, and the result then means nothing. */
  number(): number {
    for (let value = 0, shift = 0; ; shift += 7) {
      const byte = this.bytes[this.at++];
      value |= (byte & 127) << shift;
      if (!(byte >= 128)) return value;
    }
  }

  list<Item>(readItem: () => Item): Item[] {
    return Array.from({ length: this.number() }, readItem);
  }

  /** Reads a length, and then that many bytes. */
  sized(): Uint8Array {
    const size = this.number();
    return this.bytes.subarray(this.at, (this.at += size));
  }

  next(): Shape {
    this.start = this.at;
    const first = this.bytes[this.at++];
    this.opcode = first === BULK_PREFIX ? BULK + this.number() : first === SIMD_PREFIX ? SIMD + this.number() : first;
    const shape = SHAPES[this.opcode];
    if (!shape) throw new Error(`the module has an unknown instruction, 0x${this.opcode.toString(16)}`);
    if (first === BR_TABLE) this.depths = [...this.list(() => this.number()), this.number()];
    if (shape.numbers > 0) this.operand = this.number();
    if (shape.numbers > 1) this.number();
    this.at += shape.bytes;
    return shape;
  }
}
