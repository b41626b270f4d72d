// Allocation, on the program's own heap, and the mem functions of string.h.
import { capacityOf, free, LARGEST_ALLOCATION, tryAllocate, tryAllocateZeros, tryReserve } from "../memory/heap";

export function libc_malloc(size: u64): u64 {
  return size > LARGEST_ALLOCATION ? 0 : tryAllocate(<usize>size);
}

export function libc_calloc(count: u64, size: u64): u64 {
  return max(count, size) > LARGEST_ALLOCATION ? 0 : tryAllocateZeros(count * size);
}

export function libc_realloc(block: usize, size: u64): u64 {
  return size > LARGEST_ALLOCATION ? 0 : tryReserve(block, block ? capacityOf(block) : 0, <usize>size);
}

export function libc_free(block: usize): void {
  if (block) free(block);
}

export function libc_memmove(target: usize, source: usize, size: usize): u64 {
  memory.copy(target, source, size);
  return target;
}

export function libc_memset(target: usize, byte: i32, size: usize): u64 {
  memory.fill(target, <u8>byte, size);
  return target;
}

export function libc_memcmp(a: usize, b: usize, size: usize): i32 {
  return memory.compare(a, b, size);
}

export function libc_memchr(start: usize, byte: i32, size: usize): u64 {
  for (let i: usize = 0; i < size; i++) if (load<u8>(start + i) == <u8>byte) return start + i;
  return 0;
}
