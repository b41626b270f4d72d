// How much a program may ask of the compiler. docs/compatibility.md states each limit.

export const LIMITS = {
  /** The size of all the files of a program. A file counts each time that it is included. */
  sourceMegabytes: 256,
  lines: 2_000_000,
  /** A run-time error has twenty bits to say which line it is on, and twelve to say which file. */
  linesInFile: 1_000_000,
  files: 4096,
  /**
   * The characters of one statement, with which the grammar's memory grows. Strings, DATA and long chains do not count.
   */
  statementLength: 200_000,
  /** Operators and the items of lists, in one statement. */
  terms: 2_000_000,
  /** The operators of one expression that are left to be worked out at run time. */
  operators: 20_000,
  /** These three keep the passes that walk a tree within the stack. */
  nestedOperators: 1000,
  brackets: 256,
  blocks: 1000,
  nestedTypes: 250,
  members: 1_000_000,
  includeDepth: 250,
  /** How often files may be included in all. Files that each include the next twice would otherwise take for ever. */
  inclusions: 100_000,
  appendedModules: 256,
  errors: 1000,
};

export const MOST_SOURCE_BYTES = LIMITS.sourceMegabytes * 2 ** 20;
