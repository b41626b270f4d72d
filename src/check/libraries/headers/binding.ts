// Binds declared functions to C headers. All of a program's headers are compiled together, and only for the functions
// that it calls, so each call is a placeholder until the whole program has been checked.

import { runtimeManifest } from "../../../generated/runtime.ts";
import { call, capture, constant, evaluate, perform, sequence } from "../../../ir/tree/build.ts";
import type { Library } from "../../../ir/foreign.ts";
import { isRuntimeImport, plainName, START_HEADERS, WASI_MODULE } from "../../../ir/headers.ts";
import { dropUncalled } from "../../../ir/lower/drop-uncalled.ts";
import type { Action, Expression, Program } from "../../../ir/tree/nodes.ts";
import { isText, valueTypeOf } from "../../../ir/types.ts";
import { allProcedures, rewriteProgram, visitBody } from "../../../ir/tree/walk.ts";
import { Diagnostics } from "../../../source/diagnostics.ts";
import type { FoundFile } from "../../../source/files.ts";
import type { Location } from "../../../source/line.ts";
import type { Context } from "../../context.ts";
import { ownStep } from "../../../ir/tree/generated-code.ts";
import { type Declared, type LibraryCall, type Operand, toC } from "../arguments.ts";
import { bindWasm } from "../wasm-and-js.ts";
import { bindLibc } from "../libc.ts";
import { unavailable, warnOfNativeCode } from "../native.ts";
import { buildPieces, type Piece } from "./building.ts";
import { HeaderSources } from "./sources.ts";
import { wrapper } from "./wrappers.ts";

/** A DECLARE LIBRARY block that has a header, or that names no library and so may mean an earlier block's. */
export interface HeaderBlock {
  location: Location;
  /** For messages: ` of the library "x"`, or nothing. */
  origin: string;
  header?: FoundFile;
  /** The block's functions, by the name of the placeholder that stands for each in the IR. */
  functions: Map<string, Declared>;
}

const INSTALL =
  "To compile C headers, install clang for WebAssembly: npm install @yowasp/clang (with -g if qbwasm was).";

/**
 * C gets a copy of a literal with a zero after it. The plain literal stays in the IR, since it may name a file to ship.
 */
const asArgument = (operand: Operand): Expression =>
  operand.value.kind === "text" ? sequence([evaluate(operand.value)], toC(operand)) : toC(operand);

export function bindLater(context: Context, block: HeaderBlock, declared: Declared): LibraryCall {
  const name = `qbwasm_call_${context.headerBlocks.indexOf(block)}_${block.functions.size}`;
  block.functions.set(name, declared);
  const { result } = declared;
  const type = !result ? "i32" : isText(result) ? "str" : valueTypeOf(result);
  return (operands) => call(name, type, ...operands.map(asArgument));
}

function namesCalled(program: Program): Set<string> {
  const names = new Set<string>();
  for (const { body } of allProcedures(program))
    visitBody(body, { expression: (node) => void (node.kind === "call" && names.add(node.name)) });
  return names;
}

/** The header cannot leave a call half way, so an error that it reports is raised once it has returned. */
function bindCompiled(context: Context, library: Library, name: string, declared: Declared): LibraryCall {
  const bound = bindWasm(context, library, { ...declared, symbol: name });
  return (operands) => {
    const actions: Action[] = [perform("libraryEnter")];
    const value = declared.result ? capture(bound(operands), actions) : constant(0);
    if (!declared.result) actions.push(evaluate(bound(operands)));
    return sequence([...actions, perform("libraryLeave")], value);
  };
}

/**
 * Has the program start by running the headers' constructors. It also adds calls that make later passes add a screen
 * and files, if the headers need them.
 */
function addStart(context: Context, program: Program, library: Library, location: Location): void {
  const imports = WebAssembly.Module.imports(new WebAssembly.Module(library.bytes as BufferSource));
  const used = imports.filter(isRuntimeImport).map(({ name }) => runtimeManifest.functions[name]);
  const start = bindCompiled(context, library, START_HEADERS, { symbol: START_HEADERS, parameters: [], location });
  const actions = [evaluate(start([]))];
  if (used.some(({ needsScreen }) => needsScreen)) actions.push(perform("libraryDestination"));
  // A header may open any file, as a program may whose file names are not constants.
  if (used.some(({ opensFiles }) => opensFiles))
    actions.push(perform("fileExists", call("textOfCString", "str", constant(0, "u32"))));
  program.main.body.splice(1, 0, ownStep(...actions));
  const missing = imports.filter((each) => !isRuntimeImport(each) && each.module !== WASI_MODULE);
  if (missing.length === 0) return;
  const names = missing.map(({ name }) => plainName(name)).join(", ");
  context.diagnostics.warn(
    location,
    "native-code",
    `The C headers call what WebAssembly lacks, which will be error 73: ${names}.`,
  );
}

/** A header may give one of libc's names another meaning, so a declaration that does not fit libc is no error. */
function libcInstead(declared: Declared): LibraryCall | undefined {
  return new Diagnostics().attempt(() => bindLibc(declared));
}

/** `toC` has already made each argument a number, if it was a pointer. */
const asOperands = (args: Expression[]): Operand[] => args.map((value) => ({ kind: "number", value }));

export function bindHeaders(context: Context, program: Program): void {
  const { headerBlocks: blocks, source, diagnostics } = context;
  if (blocks.length === 0) return;
  dropUncalled(program);
  const called = namesCalled(program);
  const clang = diagnostics.hasErrors ? undefined : source.findClang?.();
  const sources = new HeaderSources(source);
  const headers = new Map<string, Piece>();
  const wrappers = new Map<string, Piece>();
  for (const { header, functions } of clang ? blocks : []) {
    if (header && !headers.has(header.path)) headers.set(header.path, { code: sources.include(header) });
    for (const [name, declared] of functions)
      if (called.has(name)) wrappers.set(name, { code: wrapper(name, declared), exported: name });
  }
  const bytes = clang && buildPieces(clang, sources.copies, [...headers.values(), ...wrappers.values()]);
  const library: Library | undefined = bytes && { kind: "headers", path: "the C headers", bytes };

  const bindings = new Map<string, LibraryCall>();
  let advice: string | undefined = source.findClang && !diagnostics.hasErrors ? INSTALL : undefined;
  for (const { location, origin, header, functions } of blocks) {
    const broken = header && headers.get(header.path)?.failure;
    const lost: string[] = [];
    for (const [name, declared] of functions) {
      const piece = wrappers.get(name);
      if (clang && !piece) continue;
      const isBuilt = library && piece?.failure === undefined;
      const binding = isBuilt ? bindCompiled(context, library, name, declared) : libcInstead(declared);
      bindings.set(name, binding ?? unavailable(declared, origin));
      if (binding) continue;
      if (!clang || broken) lost.push(declared.symbol);
      else warnOfNativeCode(context, declared.location, origin, [declared.symbol], `clang says: ${piece!.failure}`);
    }
    if (lost.length === 0) continue;
    warnOfNativeCode(context, location, origin, lost, broken ? `clang says: ${broken}` : advice);
    advice = undefined;
  }

  rewriteProgram(program, {
    expression: (node) => (node.kind === "call" && bindings.get(node.name)?.(asOperands(node.args))) || node,
  });
  if (library) addStart(context, program, library, blocks[0].location);
}
