// ctype.h in the C locale. "True" is the number that glibc returns, since programs print it.

function isBetween(code: i32, first: i32, last: i32): bool {
  return code >= first && code <= last;
}

export function libc_isupper(code: i32): i32 {
  return isBetween(code, 65, 90) ? 256 : 0;
}

export function libc_islower(code: i32): i32 {
  return isBetween(code, 97, 122) ? 512 : 0;
}

export function libc_isalpha(code: i32): i32 {
  return isBetween(code | 32, 97, 122) ? 1024 : 0;
}

export function libc_isdigit(code: i32): i32 {
  return i32(isBetween(code, 48, 57));
}

export function libc_isxdigit(code: i32): i32 {
  return libc_isdigit(code) || isBetween(code | 32, 97, 102) ? 4096 : 0;
}

export function libc_isalnum(code: i32): i32 {
  return libc_isalpha(code) || libc_isdigit(code) ? 8 : 0;
}

export function libc_isspace(code: i32): i32 {
  return code == 32 || isBetween(code, 9, 13) ? 8192 : 0;
}

export function libc_isblank(code: i32): i32 {
  return i32(code == 32 || code == 9);
}

export function libc_isprint(code: i32): i32 {
  return isBetween(code, 32, 126) ? 16384 : 0;
}

export function libc_isgraph(code: i32): i32 {
  return isBetween(code, 33, 126) ? 32768 : 0;
}

export function libc_ispunct(code: i32): i32 {
  return libc_isgraph(code) && !libc_isalnum(code) ? 4 : 0;
}

export function libc_iscntrl(code: i32): i32 {
  return isBetween(code, 0, 31) || code == 127 ? 2 : 0;
}

export function libc_isascii(code: i32): i32 {
  return i32(isBetween(code, 0, 127));
}

export function libc_toupper(code: i32): i32 {
  return libc_islower(code) ? code - 32 : code;
}

export function libc_tolower(code: i32): i32 {
  return libc_isupper(code) ? code + 32 : code;
}
