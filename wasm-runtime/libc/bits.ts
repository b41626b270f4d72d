// The functions on bits that GCC and Clang have built in, without their `__builtin_`.

export function libc_bswap16(value: u32): i32 {
  return bswap<u16>(<u16>value);
}

export function libc_bswap32(value: u32): u64 {
  return bswap<u32>(value);
}

export function libc_bswap64(value: u64): u64 {
  return bswap<u64>(value);
}

export function libc_popcount(value: u32): i32 {
  return popcnt(value);
}

export function libc_popcountll(value: u64): i32 {
  return <i32>popcnt(value);
}

export function libc_clz(value: u32): i32 {
  return clz(value);
}

export function libc_clzll(value: u64): i32 {
  return <i32>clz(value);
}

export function libc_ctz(value: u32): i32 {
  return ctz(value);
}

export function libc_ctzll(value: u64): i32 {
  return <i32>ctz(value);
}
