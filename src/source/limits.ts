// How much a program may ask of the compiler. docs/compatibility.md states each limit.

export const LIMITS = {
  /** In all the files of a program. A file counts each time that it is included. */
  sourceMegabytes: 64,
  lines: 1_000_000,
  /** With its continuations. */
  lineLength: 1_000_000,
  /** The grammar's memory grows with this. The text of strings and of DATA does not count. */
  statementLength: 50_000,
  operators: 1000,
  brackets: 100,
  blocks: 500,
  nestedTypes: 100,
  members: 100_000,
  includeDepth: 100,
  /** Ends the reading of files that each include the next twice. */
  inclusions: 20_000,
  appendedModules: 256,
  /** A run-time error has ten bits to say which file it is in. */
  files: 1024,
  errors: 1000,
};

export const MOST_SOURCE_BYTES = LIMITS.sourceMegabytes * 2 ** 20;
