// Links .wasm libraries into the finished program, so that the module still imports WASI alone.

import binaryen from "binaryen";
import type { ForeignFunction, Library, Passing } from "../../ir/foreign.ts";
import { CompileError } from "../../source/diagnostics.ts";
import type { Location } from "../../source/line.ts";
import { type Foreign, signatureOf } from "./foreign.ts";
import { childrenNamed, type Node, print, relocate, type Relocated } from "./library-text.ts";
import type { Linker } from "./linker.ts";
import { dropUnreachable } from "./optimize.ts";
import { alignUp, PAGE } from "../layout/static-data.ts";

/** How far a library's own memory can grow. Pages that are never touched cost nothing. */
const SPARE_PAGES = 1024;
const MOST_RESERVED = 1 << 30;
const { Features } = binaryen;
/** What C and Rust compilers use by default, beyond what the program does. */
const EXTRA_FEATURES = Features.ReferenceTypes | Features.Multivalue | Features.CallIndirectOverlong;
/** Binaryen's type declarations lack the second parameter. */
export const readBinary = binaryen.readBinary as (bytes: Uint8Array, features: number) => binaryen.Module;

function read({ path, bytes }: Library, features: number, location: Location): { text: string; initialPages: number } {
  const module = readBinary(bytes, Features.All);
  try {
    module.setFeatures(features);
    if (!module.validate())
      throw new CompileError(location, "library", `${path} uses WebAssembly features that cannot be linked.`);
    return { text: module.emitText(), initialPages: module.hasMemory() ? module.getMemoryInfo().initial : 0 };
  } finally {
    module.dispose();
  }
}

/** Converts a value to a type of another width, as an _OFFSET needs. Undefined between an integer and a float. */
function resize(value: Node, from: string, to: string, passing: Passing): Node | undefined {
  const instructions: Record<string, string> = {
    "i32 i64": passing[0] === "i" ? "i64.extend_i32_s" : "i64.extend_i32_u",
    "i64 i32": "i32.wrap_i64",
    "f32 f64": "f64.promote_f32",
    "f64 f32": "f32.demote_f64",
  };
  const instruction = instructions[`${from} ${to}`];
  return from === to ? value : instruction && [instruction, value];
}

/** The function that takes the place of an import. */
function adapter(name: string, declared: ForeignFunction, { exports, locate }: Relocated): Node {
  const { library, symbol, location } = declared;
  const target = exports.get(symbol)!;
  const takes = childrenNamed(target, "param").map((parameter) => parameter.at(-1) as string);
  const gives = childrenNamed(target, "result")[0]?.slice(1).join(", ");
  function refuse(): never {
    const actual = `takes (${takes.join(", ")}) and returns ${gives ?? "nothing"}`;
    const hint = "A parameter without BYVAL is a pointer, which is an i32.";
    throw new CompileError(location, "library", `This does not match ${symbol} in ${library.path}, which ${actual}.`, {
      hint,
    });
  }
  const [parameters, result] = signatureOf(declared);
  if (parameters.length !== takes.length || gives?.includes(",")) refuse();
  const args = parameters.map(
    (type, index) => resize(["local.get", String(index)], type, takes[index], declared.parameters[index]) ?? refuse(),
  );
  const head = ["func", `$${name}`, ["param", ...parameters]];
  const call = ["call", target[1], ...args];
  if (!declared.result) return [...head, gives ? ["drop", call] : call];
  const value = resize(call, gives, result, declared.result) ?? refuse();
  // The start of a library's memory is zeros, so a null pointer still reads as an empty string.
  return [...head, ["result", result], declared.result === "text" ? ["call", locate, value] : value];
}

export class WasmLibraries {
  /** The first address that the program may use. */
  readonly end: number;
  private readonly features: number;
  private readonly fields: Node[] = [];
  private readonly replaced: string[] = [];

  constructor(foreign: Foreign, programFeatures: number, staticEnd: number) {
    this.features = programFeatures | EXTRA_FEATURES;
    const functions = [...foreign].filter(([, { library }]) => library.kind === "wasm");
    const users = [...new Map(functions.map(([, each]) => [each.library.path, each])).values()];
    const libraries = users.map(({ library, location }) => read(library, this.features, location));
    const pages = Math.max(0, ...libraries.map(({ initialPages }) => initialPages)) + SPARE_PAGES;
    const window = Math.max(pages * PAGE, alignUp(staticEnd, PAGE));
    this.end = users.length === 0 ? staticEnd : window * (users.length + 1);
    if (this.end > MOST_RESERVED)
      throw new CompileError(
        users[0].location,
        "limit",
        "The program's .wasm libraries need more than 1 GB of memory.",
      );

    const initializers = libraries.flatMap(({ text, initialPages }, index) => {
      const relocated = relocate(text, `library${index}/`, { window, base: window * (index + 1), initialPages });
      this.fields.push(relocated.fields.map(print).join("\n"));
      for (const [name, declared] of functions) {
        if (declared.library.path !== users[index].library.path) continue;
        this.fields.push(adapter(name, declared, relocated));
        this.replaced.push(name);
      }
      return relocated.initializers;
    });
    if (initializers.length > 0)
      this.fields.push(["func", "$library.start", ...initializers], ["start", "$library.start"]);
  }

  /**
   * Merges the libraries into the linker's module. That goes through text, the only form in which Binaryen can join
   * modules.
   */
  linkInto(linker: Linker): void {
    if (this.replaced.length === 0) return;
    const program = linker.module;
    for (const name of this.replaced) program.removeFunction(name);
    const text = program.emitText();
    const linked = binaryen.parseText(`${text.slice(0, text.lastIndexOf(")"))}${this.fields.map(print).join("\n")})`);
    linked.setFeatures(this.features);
    dropUnreachable(linked);
    linker.module = linked;
    program.dispose();
  }
}
