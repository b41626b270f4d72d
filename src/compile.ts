// The compiler as a library. It reads through `files` alone and keeps no state, so it also runs in a browser.

import { check } from "./check/check.ts";
import { type DebugNotes, emptyNotes } from "./check/stop-points.ts";
import { attachScreen } from "./attach/screen.ts";
import { PARTS_SECTION, withCustomSection } from "./codegen/binary/sections.ts";
import { instrument } from "./debug/build/instrument.ts";
import { withTable } from "./debug/table.ts";
import { ship, type ShippingOptions, type ShippingReport } from "./embed/ship.ts";
import type { Program } from "./ir/tree/nodes.ts";
import { dropUncalled } from "./ir/lower/drop-uncalled.ts";
import { type PassOptions, Pipeline } from "./ir/pipeline.ts";
import { printProgram } from "./ir/tree/print.ts";
import { type Diagnostic, Diagnostics, explainStackOverflow } from "./source/diagnostics.ts";
import { decodeSource, textToUnicode } from "./source/encoding.ts";
import { type LoadedSource, loadSource, type SourceOptions } from "./source/load.ts";
import type { Progress } from "./source/progress.ts";
import { parse } from "./syntax/parse.ts";

export interface CompileOptions
  extends SourceOptions, ShippingOptions, Pick<PassOptions, "disabledPasses" | "verify" | "tuning"> {
  /** True, the default, is -O2. */
  optimize?: boolean;
  /** Return this stage as text: `ir`, `wat`, or the name of a pass. */
  emit?: string;
  /** Give a screen even to a program that only prints, for a host that will show it. */
  screen?: boolean;
  /** Keep each SUB and FUNCTION a function of its own, with its name, for a profiler. */
  profile?: boolean;
  /** The same, with a source map too. */
  debug?: boolean;
  /** Make a debug build, for src/debug/. It is never optimized. */
  debugger?: boolean;
  /** Where the source map will be, as seen from the module. By default the module holds it. */
  sourceMapUrl?: string;
  timePasses?: boolean;
  onProgress?: Progress;
}

export interface CompileResult extends Partial<ShippingReport> {
  diagnostics: Diagnostic[];
  /** Absent if there were errors, or if the IR was asked for. */
  module?: Uint8Array;
  text?: string;
  sourceMap?: string;
  /** The runtime's functions that its keywords call. */
  calls?: Set<string>;
  /** Milliseconds, by the name of the pass. The stages that are not passes have their names in brackets. */
  passTimes?: Map<string, number>;
}

/** Undefined if the program has errors. */
function analyze(
  entry: string,
  options: SourceOptions,
  diagnostics: Diagnostics,
  onProgress?: Progress,
  notes?: DebugNotes,
): { program: Program; source: LoadedSource } | undefined {
  return diagnostics.untilGivingUp(() => {
    const source = loadSource(entry, options, diagnostics);
    if (diagnostics.hasGap) return undefined;
    const tree = parse(source, diagnostics, onProgress);
    onProgress?.("checking");
    const program = check(tree, source, diagnostics, notes);
    return diagnostics.hasErrors ? undefined : { program, source };
  });
}

function textsOf({ files, search }: LoadedSource): Map<string, string> {
  const textOf = (name: string): string =>
    textToUnicode(decodeSource(search.finder.find([name])?.bytes ?? new Uint8Array()));
  return new Map(files.map(({ name }) => [name, textOf(name)]));
}

function withParts(module: Uint8Array, parts: Record<string, unknown>): Uint8Array {
  if (Object.keys(parts).length === 0) return module;
  return withCustomSection(module, PARTS_SECTION, [new TextEncoder().encode(JSON.stringify(parts))]);
}

/** Finds a program's errors, without loading Binaryen. */
export function diagnose(entry: string, options: SourceOptions): Diagnostic[] {
  const diagnostics = new Diagnostics();
  try {
    analyze(entry, options, diagnostics);
  } catch (error) {
    return explainStackOverflow(entry, error);
  }
  return diagnostics.inSourceOrder();
}

export function compile(entry: string, options: CompileOptions): Promise<CompileResult> {
  return build(entry, options).catch((error) => ({ diagnostics: explainStackOverflow(entry, error) }));
}

async function build(entry: string, options: CompileOptions): Promise<CompileResult> {
  const { emit, tuning, verify, onProgress } = options;
  const optimize = !options.debugger && (options.optimize ?? true);
  const notes = options.debugger ? emptyNotes() : undefined;
  const found = new Diagnostics();
  const analyzed = analyze(entry, options, found, onProgress, notes);
  if (!analyzed) return { diagnostics: found.inSourceOrder() };
  const { program, source } = analyzed;
  // This comes first, so that a SUB which never runs cannot ask for a screen or for files.
  dropUncalled(program);
  const shipped = await ship(program, source, options, found);
  const diagnostics = found.inSourceOrder();
  if (found.hasErrors) return { diagnostics };
  attachScreen(program, source, Boolean(options.screen || options.forPage));
  const table = notes && instrument(program, notes);
  onProgress?.("analyzing");
  const keepsNames = options.debug || options.profile;
  const disabledPasses = [...(options.disabledPasses ?? []), ...(keepsNames ? ["inline", "trampolines"] : [])];
  const pipeline = new Pipeline(program, { optimize, disabledPasses, printAfter: emit, verify, tuning });
  const passTimes = options.timePasses ? pipeline.times : undefined;
  pipeline.runTreePasses();
  if (emit && emit !== "wat")
    return { diagnostics, text: emit === "ir" ? printProgram(program) : pipeline.print(), passTimes };
  const { generate } = await import("./codegen/generate.ts");
  const debug = options.debug ? { sourceTexts: textsOf(source), url: options.sourceMapUrl } : undefined;
  // Only now can a .wasm library turn out not to match its declarations.
  const built = found.attempt(() =>
    generate(program, pipeline, {
      optimize,
      keepsNames,
      debug,
      debuggerCalls: table?.callable,
      onProgress,
      text: emit === "wat",
      blobs: shipped.blobs,
    }),
  );
  const { binary, text, sourceMap } = built ?? {};
  const module = binary && withParts(table ? withTable(binary, table) : binary, shipped.parts);
  return {
    diagnostics: found.inSourceOrder(),
    module,
    text,
    sourceMap,
    passTimes,
    calls: shipped.calls,
    ...shipped.report,
  };
}
