// Compiles a program's headers, and a wrapper for each function that it calls, into one module. A header or a
// function that fails is left out, and the rest is built again.

import { runtimeManifest } from "../../../generated/runtime.ts";
import { C_STACK_SIZE, START_HEADERS, STACK_OVERFLOW_IN_HEADERS } from "../../../ir/headers.ts";
import type { Clang, ClangResult } from "../../../source/clang.ts";
import { textToBytes } from "../../../source/encoding.ts";
import { removeBrokenFunction } from "./broken-functions.ts";
import { MISSING_HEADERS } from "./cpp/missing-headers.ts";
import { PRELUDE } from "./cpp/prelude.ts";
import { characterSets, SUPPORT } from "./cpp/support.ts";

/** The `#include` of a header, or a wrapper. */
export interface Piece {
  code: string;
  /** The name that a wrapper is exported by. A header has none. */
  exported?: string;
  /** Clang's error, if the piece was left out of the module. */
  failure?: string;
}

interface ClangError {
  message: string;
  piece?: Piece;
}

const COMPILE_FLAGS = [
  ...["-std=gnu++20", "-O2", "-msimd128", "-mbulk-memory", "-msign-ext", "-mnontrapping-fptoint"],
  // Headers are written for GCC, which lets more pass, and they cast pointers freely.
  ...["-Wno-everything", "-fwrapv", "-fno-strict-aliasing", "-fdeclspec"],
  // The module has no exception handling, so `try` compiles but `throw` ends the program.
  ...["-fexceptions", "-fcxx-exceptions", "-fignore-exceptions"],
  ...["-ferror-limit=0", "-fno-caret-diagnostics", "-fno-color-diagnostics"],
];

/** The data goes straight after the runtime's, so its addresses hold in the finished module. */
const LINK_FLAGS = [
  ...["--no-entry", "--import-undefined", "--strip-all", "--wrap=__wasilibc_find_relpath"],
  `--global-base=${Math.ceil(runtimeManifest.staticEnd / 16) * 16}`,
  `-z,stack-size=${C_STACK_SIZE}`,
  ...[START_HEADERS, STACK_OVERFLOW_IN_HEADERS].map((name) => `--export=${name}`),
];

const ERROR = /\berror: /;
const PIECE = /<piece (\d+)>/;
const working = (pieces: Piece[]): Piece[] => pieces.filter(({ failure }) => failure === undefined);

function firstError(messages: string): string {
  const lines = messages.trim().split(/\r?\n/);
  return lines.find((line) => ERROR.test(line)) ?? lines[0];
}

/**
 * Finds clang's errors, and blames each on a piece: by its own place, by a note after it, or by the includes before it.
 */
function errorsIn(messages: string, pieces: Piece[]): ClangError[] {
  const errors: ClangError[] = [];
  let including: Piece | undefined;
  for (const line of messages.split(/\r?\n/)) {
    const piece: Piece | undefined = pieces[Number(PIECE.exec(line)?.[1])];
    if (line.startsWith("In file included from")) including = piece ?? including;
    else if (ERROR.test(line)) errors.push({ message: line, piece: piece ?? including });
    else if (piece?.exported && errors.length > 0 && / requested here$/.test(line)) errors.at(-1)!.piece = piece;
  }
  return errors;
}

/**
 * Removes the functions that errors lie in, and tells whether it removed any. It stops at an error outside any
 * function, since later ones may only follow from that.
 */
function removeBrokenFunctions(files: Record<string, Uint8Array>, errors: ClangError[]): boolean {
  const inHeaders = errors.filter(({ piece }) => !piece?.exported).map(({ message }) => message);
  const outside = inHeaders.findIndex((message) => !removeBrokenFunction({ ...files }, message));
  const inFunctions = outside < 0 ? inHeaders : inHeaders.slice(0, outside);
  for (const message of inFunctions) removeBrokenFunction(files, message);
  return inFunctions.length > 0;
}

function blame(errors: ClangError[]): Map<Piece, string> {
  const blamed = new Map<Piece, string>();
  for (const { message, piece } of errors)
    if (piece && !blamed.has(piece)) blamed.set(piece, message.replace(/^<piece \d+>[:\d]* (fatal )?error: /, ""));
  return blamed;
}

function compilePieces(clang: Clang, copies: Record<string, Uint8Array>, pieces: Piece[]): Uint8Array | undefined {
  const files = { ...copies };
  for (const [name, text] of Object.entries({ ...MISSING_HEADERS, "prelude.h": PRELUDE }))
    files[name] = textToBytes(text);
  while (working(pieces).some(({ exported }) => exported)) {
    const lines = working(pieces).map((piece) => `#line 1 "<piece ${pieces.indexOf(piece)}>"\n${piece.code}\n`);
    files["main.cpp"] = textToBytes(`#include "prelude.h"\n${lines.join("")}`);
    const { output, messages } = clang.compile(files, "main.cpp", COMPILE_FLAGS);
    if (output) return output;
    const errors = errorsIn(messages, pieces);
    if (removeBrokenFunctions(files, errors)) continue;
    const blamed = [...blame(errors)];
    // One header's errors may cause those of everything after it.
    const header = blamed.find(([{ exported }]) => !exported);
    for (const [piece, message] of header ? [header] : blamed) piece.failure = message;
    if (blamed.length === 0) for (const piece of working(pieces)) piece.failure = firstError(messages);
  }
  return undefined;
}

/** A missing function links, and fails when it is reached. A missing variable does not, so its users are sought. */
function linkPieces(clang: Clang, objects: Uint8Array[], pieces: Piece[]): Uint8Array | undefined {
  function link(wrappers: Piece[]): ClangResult {
    const flags = [...LINK_FLAGS, ...wrappers.map(({ exported }) => `--export=${exported}`)];
    const result = clang.link(objects, flags);
    // Newer linkers put the stack first unless told not to, by a flag that older ones refuse.
    return result.messages.includes("--stack-first") ? clang.link(objects, [...flags, "--no-stack-first"]) : result;
  }
  function leaveOutFailures(suspects: Piece[], messages: string): void {
    const reason = /undefined symbol: .*/.exec(messages)?.[0];
    if (suspects.length === 1 || !reason || !link([]).output)
      return suspects.forEach((piece) => (piece.failure = reason ?? firstError(messages)));
    for (const half of [suspects.slice(0, suspects.length >> 1), suspects.slice(suspects.length >> 1)]) {
      const result = link(half);
      if (!result.output) leaveOutFailures(half, result.messages);
    }
  }
  const wrappers = working(pieces).filter(({ exported }) => exported);
  const { output, messages } = link(wrappers);
  if (output) return output;
  leaveOutFailures(wrappers, messages);
  const last = working(wrappers).length > 0 ? link(working(wrappers)) : undefined;
  if (last && !last.output) for (const piece of working(wrappers)) piece.failure = firstError(last.messages);
  return last?.output;
}

/** Sets the `failure` of each piece that is left out. Undefined if no wrapper is left. */
export function buildPieces(clang: Clang, copies: Record<string, Uint8Array>, pieces: Piece[]): Uint8Array | undefined {
  const object = compilePieces(clang, copies, pieces);
  if (!object) return undefined;
  const files = { "prelude.h": textToBytes(PRELUDE), "support.cpp": textToBytes(SUPPORT + characterSets()) };
  const { output, messages } = clang.compile(files, "support.cpp", COMPILE_FLAGS);
  if (output) return linkPieces(clang, [object, output], pieces);
  for (const piece of working(pieces)) piece.failure = firstError(messages);
  return undefined;
}
