// The str functions of string.h, and reading numbers from text.
import { LETTER_A, LETTER_E, LETTER_X, MINUS, PLUS, POINT, toCapital, ZERO } from "../base/characters";
import { lengthOf, view } from "../base/view";
import { valF64 } from "../numbers/text/val";
import { find } from "../strings/search";
import { viewOfCString } from "./c-strings";
import { libc_isalpha, libc_isdigit, libc_isspace, libc_isxdigit, libc_tolower } from "./characters";
import { libc_malloc, libc_memchr, libc_memmove } from "./memory";

function lengthAt(text: usize): usize {
  return lengthOf(viewOfCString(text));
}

export function libc_strlen(text: usize): u64 {
  return lengthAt(text);
}

export function libc_strnlen(text: usize, most: usize): u64 {
  const end = libc_memchr(text, 0, most);
  return end ? end - text : most;
}

function compare(a: usize, b: usize, most: usize, ignoresCase: bool): i32 {
  for (let i: usize = 0; i < most; i++) {
    const first = <i32>load<u8>(a + i);
    const second = <i32>load<u8>(b + i);
    const difference = ignoresCase ? libc_tolower(first) - libc_tolower(second) : first - second;
    if (difference || !first) return difference;
  }
  return 0;
}

export function libc_strcmp(a: usize, b: usize): i32 {
  return compare(a, b, usize.MAX_VALUE, false);
}

export function libc_strncmp(a: usize, b: usize, most: usize): i32 {
  return compare(a, b, most, false);
}

export function libc_strcasecmp(a: usize, b: usize): i32 {
  return compare(a, b, usize.MAX_VALUE, true);
}

export function libc_strncasecmp(a: usize, b: usize, most: usize): i32 {
  return compare(a, b, most, true);
}

export function libc_strcpy(target: usize, source: usize): u64 {
  return libc_memmove(target, source, lengthAt(source) + 1);
}

export function libc_strncpy(target: usize, source: usize, size: usize): u64 {
  const length = <usize>libc_strnlen(source, size);
  memory.copy(target, source, length);
  memory.fill(target + length, 0, size - length);
  return target;
}

export function libc_strcat(target: usize, source: usize): u64 {
  return libc_strncat(target, source, usize.MAX_VALUE);
}

export function libc_strncat(target: usize, source: usize, most: usize): u64 {
  const end = target + lengthAt(target);
  const length = <usize>libc_strnlen(source, most);
  memory.copy(end, source, length);
  store<u8>(end + length, 0);
  return target;
}

export function libc_strdup(text: usize): u64 {
  const copy = <usize>libc_malloc(lengthAt(text) + 1);
  return copy ? libc_strcpy(copy, text) : 0;
}

export function libc_strchr(text: usize, byte: i32): u64 {
  return libc_memchr(text, byte, lengthAt(text) + 1);
}

export function libc_strrchr(text: usize, byte: i32): u64 {
  for (let i = lengthAt(text) + 1; i--;) if (load<u8>(text + i) == <u8>byte) return text + i;
  return 0;
}

export function libc_strstr(text: usize, sought: usize): u64 {
  if (!load<u8>(sought)) return text;
  const position = find(viewOfCString(text), viewOfCString(sought));
  return position ? text + position - 1 : 0;
}

function span(text: usize, set: usize, isAmong: bool): u64 {
  let end = text;
  while (load<u8>(end) && (libc_strchr(set, load<u8>(end)) != 0) == isAmong) end++;
  return end - text;
}

export function libc_strspn(text: usize, set: usize): u64 {
  return span(text, set, true);
}

export function libc_strcspn(text: usize, set: usize): u64 {
  return span(text, set, false);
}

export function libc_strpbrk(text: usize, set: usize): u64 {
  const found = text + <usize>span(text, set, false);
  return load<u8>(found) ? found : 0;
}

function skipSpaces(at: usize): usize {
  while (libc_isspace(load<u8>(at))) at++;
  return at;
}

function skipSign(at: usize): usize {
  return load<u8>(at) == PLUS || load<u8>(at) == MINUS ? at + 1 : at;
}

function skipDigits(at: usize): usize {
  while (libc_isdigit(load<u8>(at))) at++;
  return at;
}

function digitAt(at: usize): i32 {
  const byte = <i32>load<u8>(at);
  return libc_isdigit(byte) ? byte - ZERO : libc_isalpha(byte) ? toCapital(byte) - LETTER_A + 10 : i32.MAX_VALUE;
}

/** The end pointer is stored in eight bytes, as an _OFFSET. A value out of range is clamped. */
export function libc_strtol(text: usize, endTarget: usize, base: i32): i64 {
  const isNegative = load<u8>(skipSpaces(text)) == MINUS;
  let at = skipSign(skipSpaces(text));
  const isHex = load<u8>(at) == ZERO && toCapital(load<u8>(at, 1)) == LETTER_X && libc_isxdigit(load<u8>(at, 2)) != 0;
  if (!base) base = isHex ? 16 : load<u8>(at) == ZERO ? 8 : 10;
  if (isHex && base == 16) at += 2;
  const largest = <u64>i64.MAX_VALUE + u64(isNegative);
  let size: u64 = 0;
  let end = text;
  for (; digitAt(at) < base; end = ++at)
    size = size > largest / base ? largest : min(size * base + digitAt(at), largest);
  if (endTarget) store<u64>(endTarget, end);
  return isNegative ? -(<i64>size) : <i64>size;
}

export function libc_atol(text: usize): i64 {
  return libc_strtol(text, 0, 10);
}

export function libc_atoi(text: usize): i32 {
  return <i32>libc_atol(text);
}

/** Reads decimal numbers only. */
export function libc_strtod(text: usize, endTarget: usize): f64 {
  const start = skipSpaces(text);
  const digits = skipSign(start);
  let end = skipDigits(digits);
  if (load<u8>(end) == POINT && (end > digits || libc_isdigit(load<u8>(end + 1)))) end = skipDigits(end + 1);
  const isNumber = end > digits;
  if (toCapital(load<u8>(end)) == LETTER_E && libc_isdigit(load<u8>(skipSign(end + 1))))
    end = skipDigits(skipSign(end + 1));
  if (endTarget) store<u64>(endTarget, isNumber ? end : text);
  return isNumber ? valF64(view(start, <i32>(end - start))) : 0;
}

export function libc_atof(text: usize): f64 {
  return libc_strtod(text, 0);
}
