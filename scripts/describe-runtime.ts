// Reads the manifest off the compiled runtime's text.
import type { RuntimeFunction, RuntimeManifest, WasmType } from "../src/codegen/link/runtime-manifest.ts";

/** The function that ends the program with an error, so what it leaves in the scratch area need not be released. */
const FATAL_ERROR = "wasm-runtime/errors/report/abortWithDetail";

/** The functions that rely on a second thread, under Node at a terminal. */
const EVENT_LOOP_USERS = ["wasm-runtime/io/console/stdin/waitForStdin", "wasm-runtime/output/exit/noteTerminalChange"];

const RELEASE_LOCK = "wasm-runtime/language/locks/releaseLock";

/** Matches the maths functions, which write tables of their own but whose results depend on their arguments alone. */
const MATHS = /^wasm-runtime\/numbers\/(math|float80)\//;
const WRITES_MEMORY = /\.store|memory\.(copy|fill|init)|call \$\S*wasi/;
const TOUCHES_STATE = /\.load|\.store|memory\.|global\.|unreachable|\.(div|rem)_|call \$\S*wasi/;

const captures = (text: string, pattern: RegExp): string[] => [...text.matchAll(pattern)].map((match) => match[1]);

class ModuleText {
  /** Each function, and each global with its initializer, by name. */
  private readonly definitions = new Map<string, string>();
  private readonly references = new Map<string, string[]>();
  /** Where each data segment starts, in order. */
  readonly segments: number[];

  constructor(private readonly text: string) {
    for (const part of text.split("\n (")) {
      const name = /^(?:func|global) \$(\S+)/.exec(part)?.[1];
      if (!name) continue;
      this.definitions.set(name, part);
      this.references.set(name, [...new Set(captures(part, /(?:call|global\.get) \$([^\s()]+)/g))]);
    }
    this.segments = captures(text, /\n \(data \S+ \(i32\.const (\d+)\)/g)
      .map(Number)
      .sort((a, b) => a - b);
  }

  exported(kind: "func" | "global"): Record<string, string> {
    const matches = this.text.matchAll(new RegExp(`\\(export "(\\w+)" \\(${kind} \\$(\\S+?)\\)\\)`, "g"));
    return Object.fromEntries([...matches].map(([, alias, name]) => [alias, name]));
  }

  bodies(): RuntimeManifest["bodies"] {
    const names = [...this.definitions].flatMap(([name, text]) => (text.startsWith("func") ? [name] : []));
    const positions = new Map(names.map((name, position) => [name, position]));
    return names.map((name) => [name, this.references.get(name)!.flatMap((each) => positions.get(each) ?? [])]);
  }

  readers(): RuntimeManifest["readers"] {
    const readers: RuntimeManifest["readers"] = {};
    this.bodies().forEach(([name], position) => {
      for (const each of this.references.get(name)!)
        if (this.definitionOf(each).startsWith("global")) (readers[each] ??= []).push(position);
    });
    return readers;
  }

  definitionOf(name: string): string {
    return this.definitions.get(name) ?? "";
  }

  /** The definitions of a function and of everything that it reaches, except by way of `avoided`. */
  reachedFrom(name: string, avoided?: string): string[] {
    const reached = new Set([name]);
    for (const each of reached)
      for (const next of this.references.get(each) ?? []) if (next !== avoided) reached.add(next);
    return [...reached].map((each) => this.definitionOf(each));
  }
}

/**
 * Which segments each exported function needs. Before optimization each piece of static data is one segment, named
 * by its own address. After it, a piece may be in parts, and offsets may have been folded into its address.
 */
function dataUse(optimized: ModuleText, plain: ModuleText): (alias: string) => number[] {
  const pieceAt = (address: number): number => plain.segments.findLastIndex((start) => start <= address);
  const named = new Map<string, number[]>();
  function piecesNamedBy(definition: string): number[] {
    if (!named.has(definition))
      named.set(
        definition,
        [...new Set(captures(definition, /i(?:32|64)\.const (\d+)/g))].map((value) =>
          pieceAt(Number(BigInt(value) & 0xffffffffn)),
        ),
      );
    return named.get(definition)!;
  }
  const pieces = optimized.segments.map(pieceAt);
  const functions = plain.exported("func");
  return (alias) => {
    const used = new Set(plain.reachedFrom(functions[alias]).flatMap(piecesNamedBy));
    return optimized.segments.filter((_, index) => used.has(pieces[index]));
  };
}

/**
 * Gives a test of whether an export reaches any of `names`. It reads the unoptimized text, where they are not yet
 * inlined.
 */
function reachesAny(plain: ModuleText, names: string[]): (alias: string) => boolean {
  const missing = names.find((name) => !plain.definitionOf(name));
  if (missing) throw new Error(`the manifest looks for ${missing}, which the runtime does not have`);
  const users = new Set(names.map((name) => plain.definitionOf(name)));
  const functions = plain.exported("func");
  return (alias) => plain.reachedFrom(functions[alias]).some((definition) => users.has(definition));
}

export function describeRuntime(optimizedText: string, unoptimizedText: string): RuntimeManifest {
  const module = new ModuleText(optimizedText);
  const start = module.definitionOf("~start");
  if (start) throw new Error(`wasm-runtime/ must have no code that runs at start, such as an initializer:\n${start}`);
  if (optimizedText.includes("call_indirect"))
    throw new Error("wasm-runtime/ must not call a function through a value: only direct calls are linked");
  const globals = module.exported("global");
  const plain = new ModuleText(unoptimizedText);
  const segmentsOf = dataUse(module, plain);
  const [usesEventLoop, releasesLocks] = [reachesAny(plain, EVENT_LOOP_USERS), reachesAny(plain, [RELEASE_LOCK])];

  function describeFunction(alias: string, name: string): RuntimeFunction {
    const header = module.definitionOf(name).split("\n")[0];
    const reached = module.reachedFrom(name);
    const touches = (verb: "get" | "set", global: string, bodies = reached): boolean =>
      bodies.some((body) => body.includes(`global.${verb} $${globals[global]}\n`));
    const usual = module.reachedFrom(name, FATAL_ERROR);
    const isMaths = MATHS.test(name) && !/\(param \S+ i32\)/.test(header);
    return {
      name,
      parameters: captures(header, /\(param \S+ (\w+)\)/g) as WasmType[],
      result: (captures(header, /\(result (\w+)\)/g)[0] ?? "none") as WasmType,
      canFail: touches("set", "pendingError"),
      readsSite: touches("get", "currentSite"),
      usesScratch: touches("set", "scratchTop", usual),
      isPure: !touches("get", "currentSite") && (isMaths || !reached.some((body) => TOUCHES_STATE.test(body))),
      writesMemory: !isMaths && usual.some((body) => WRITES_MEMORY.test(body)),
      releasesLocks: releasesLocks(alias),
      needsScreen: ["destination", "source", "displayed"].some((global) => touches("get", global)),
      opensFiles: reached.some((body) => /call \$\S*path_(open|filestat_get)/.test(body)),
      needsEventLoop: usesEventLoop(alias),
      segments: segmentsOf(alias),
    };
  }
  const functions = Object.fromEntries(
    Object.entries(module.exported("func")).map(([alias, name]) => [alias, describeFunction(alias, name)]),
  );
  const staticEnd = Number(/i32\.const (\d+)/.exec(module.definitionOf(functions.staticEnd.name))?.[1]);
  return { staticEnd, globals, functions, bodies: module.bodies(), readers: module.readers() };
}
