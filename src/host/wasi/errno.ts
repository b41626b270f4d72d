// WASI's error numbers, under their POSIX names so that a host can look up its own errors here.

export const ERRNO = {
  SUCCESS: 0,
  EACCES: 2,
  EAGAIN: 6,
  EBADF: 8,
  EBUSY: 10,
  EDQUOT: 19,
  EEXIST: 20,
  EFAULT: 21,
  EFBIG: 22,
  EINVAL: 28,
  EIO: 29,
  EISDIR: 31,
  ELOOP: 32,
  EMFILE: 33,
  ENAMETOOLONG: 37,
  ENFILE: 41,
  ENOENT: 44,
  ENOSPC: 51,
  ENOSYS: 52,
  ENOTDIR: 54,
  ENOTEMPTY: 55,
  EPIPE: 64,
  EROFS: 69,
  ESPIPE: 70,
  EXDEV: 75,
  ENOTCAPABLE: 76,
} as const;

export type ErrorCode = keyof typeof ERRNO;

/** Has the shape of Node's own file errors. */
export class SystemError extends Error {
  constructor(readonly code: ErrorCode) {
    super(code);
  }
}

/** Undefined for an exception that is not a failed system call. */
export function errnoOf(error: unknown): number | undefined {
  const { code, syscall } = error as { code?: string; syscall?: string };
  // WASI hosts use EPERM for a path that leaves its folder, so the system's own must not look like that.
  if (code === "EPERM") return ERRNO.EACCES;
  return ERRNO[code as ErrorCode] ?? (syscall ? ERRNO.EIO : undefined);
}
