// Moving bytes. Engines make `memory.copy` a call out of Wasm, which costs more than a short copy itself.

/** Above this many bytes `memory.copy` is quicker than a loop, despite the cost of the call. */
const LONGEST_LOOPED_COPY: usize = 256;

/** Copies more than 16 bytes. The ranges may overlap. */
export function copyMany(target: usize, source: usize, size: usize): void {
  if (size > LONGEST_LOOPED_COPY || target - source < size) return memory.copy(target, source, size);
  const last = v128.load(source + size - 16);
  for (let i: usize = 0; i < size - 16; i += 16) v128.store(target + i, v128.load(source + i));
  v128.store(target + size - 16, last);
}

/** The ranges may overlap: each short case reads all before it writes. */
export function copyBytes(target: usize, source: usize, size: usize): void {
  if (size <= 3) {
    if (!size) return;
    const first = load<u8>(source);
    const middle = load<u8>(source + (size >> 1));
    store<u8>(target + size - 1, load<u8>(source + size - 1));
    store<u8>(target + (size >> 1), middle);
    store<u8>(target, first);
  } else if (size <= 8) {
    const first = load<u32>(source);
    store<u32>(target + size - 4, load<u32>(source + size - 4));
    store<u32>(target, first);
  } else if (size <= 16) {
    const first = load<u64>(source);
    store<u64>(target + size - 8, load<u64>(source + size - 8));
    store<u64>(target, first);
  } else {
    copyMany(target, source, size);
  }
}

export function fillBytes(target: usize, byte: i32, size: usize): void {
  if (size > 256) return memory.fill(target, <u8>byte, size);
  let i: usize = 0;
  for (; i + 16 <= size; i += 16) v128.store(target + i, i8x16.splat(<i8>byte));
  for (; i < size; i++) store<u8>(target + i, byte);
}

export function swapBytes(left: usize, right: usize, size: usize): void {
  let i: usize = 0;
  for (; i + 8 <= size; i += 8) {
    const held = load<u64>(left + i);
    store<u64>(left + i, load<u64>(right + i));
    store<u64>(right + i, held);
  }
  for (; i < size; i++) {
    const held = load<u8>(left + i);
    store<u8>(left + i, load<u8>(right + i));
    store<u8>(right + i, held);
  }
}
