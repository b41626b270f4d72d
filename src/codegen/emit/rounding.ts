// The code for the roundings that Wasm has no one instruction for. Outside warm code they are calls, which are smaller.

import type { Value } from "../../ir/graph/values.ts";
import type { Code } from "../link/linker.ts";
import type { Emitter } from "./emitter.ts";

/** Adding this to a number below 2^51 rounds it, and leaves it in the sum's low bits. */
const ROUNDER = 2 ** 52 + 2 ** 51;
const ROUNDER_BITS = 0x4338n << 48n;

/** Rounds a number below 2^51 to an i64. A larger one gives a wrong result, but never one that fits 32 bits. */
function roundSmall({ module, linker }: Emitter, float: Code): Code {
  const { i64, f64 } = module;
  return i64.sub(i64.reinterpret(f64.add(float, f64.const(ROUNDER))), linker.long(ROUNDER_BITS));
}

export function emitClamp(emitter: Emitter, wide: Code): Code {
  if (!emitter.isWarm) return emitter.callRuntime("clampSubscript", [wide]);
  const { module, linker } = emitter;
  const { first, again } = emitter.hold(wide, "i64");
  // Wasm works out the choices of a select before its test.
  return module.select(
    module.i64.eq(again(), module.i64.extend32_s(again())),
    module.i32.wrap(first),
    linker.int(-(2 ** 31)),
  );
}

export function emitRound(emitter: Emitter, { type, args: [operand] }: Value): Code {
  const float = emitter.operand(operand);
  if (!emitter.isWarm) return emitter.callRuntime(type === "i32" ? "roundSubscript" : "roundF64", [float]);
  if (type === "i32") return emitClamp(emitter, roundSmall(emitter, float));
  const { module } = emitter;
  const { first, again } = emitter.hold(float, "f64");
  const isSmall = module.f64.lt(module.f64.abs(first), module.f64.const(2 ** 51));
  return module.if(isSmall, roundSmall(emitter, again()), emitter.callRuntime("roundF64", [again()], false));
}

export function emitRoundToSingle(emitter: Emitter, whole: Code): Code {
  const { module, linker } = emitter;
  const { i32, f32 } = module;
  const { first, again } = emitter.hold(whole, "i32");
  const isExact = i32.le_u(i32.add(first, linker.int(2 ** 24)), linker.int(2 ** 25));
  return module.if(isExact, again(), i32.trunc_s_sat.f32(f32.convert_s.i32(again())));
}
