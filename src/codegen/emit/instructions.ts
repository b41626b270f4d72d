// The code for each instruction of the graph form.

import binaryen from "binaryen";
import { isFloat, numberOf, type Value, type ValueOf } from "../../ir/graph/values.ts";
import type { Code } from "../link/linker.ts";
import type { Emitter } from "./emitter.ts";
import { emitClear, emitLoad, emitSlot, emitStore } from "./memory.ts";
import { emitClamp, emitRound, emitRoundToSingle } from "./rounding.ts";

type Instructions = Record<string, (...operands: Code[]) => Code>;

function emitConstant({ module, linker }: Emitter, { type, detail }: ValueOf<"const">): Code {
  if (detail instanceof Uint8Array) return module.v128.const([...detail]);
  if (typeof detail === "bigint") return linker.long(detail);
  return module[type as "i32" | "f32" | "f64"].const(detail);
}

function emitCheck(emitter: Emitter, { args, site }: Value): Code {
  const { module, linker, state } = emitter;
  const { first, again } = emitter.hold(emitter.operand(args[0]), "i32");
  const isOutside = module.i32.ge_u(first, emitter.operand(args[1]));
  const refusal = linker.call("refuseSubscript", linker.int(site));
  if (state.program.trapping.handlers) return module.if(isOutside, refusal, again());
  return linker.block([module.if(isOutside, linker.block([module.drop(refusal), module.unreachable()])), again()]);
}

/** Wasm has no negation or magnitude of an integer. */
function emitIntegerSign(emitter: Emitter, { op, type, args: [operand] }: Value): Code {
  const instructions = emitter.module[type as "i32"];
  const zero = (): Code => (type === "i32" ? emitter.linker.int(0) : emitter.linker.long(0n));
  if (op === "neg") return instructions.sub(zero(), emitter.operand(operand));
  const { first, again } = emitter.hold(emitter.operand(operand), type);
  return emitter.module.select(instructions.lt_s(again(), zero()), instructions.sub(zero(), first), again());
}

function emitPure(emitter: Emitter, value: Value): Code {
  const { module, linker } = emitter;
  const { op, type, args } = value;
  const from = args[0].type;
  if ((op === "neg" || op === "abs") && !isFloat(type)) return emitIntegerSign(emitter, value);
  if (op === "eq" && !isFloat(from) && numberOf(args[1]) === 0)
    return module[from as "i32"].eqz(emitter.operand(args[0]));
  const [a, b, c] = args.map(emitter.operand);
  const { i32, i64 } = module;
  switch (op) {
    case "select":
      return module.select(c, a, b);
    // A string is one i64, with its address in the low half and its length in the high half.
    case "view":
      return i64.or(i64.extend_u(a), i64.shl(i64.extend_u(b), linker.long(32n)));
    case "start":
      return i32.wrap(a);
    case "length":
      return i32.wrap(i64.shr_u(a, linker.long(32n)));
    case "clamp":
      return emitClamp(emitter, a);
    case "round_to_single":
      return emitRoundToSingle(emitter, a);
    case "truncate":
      return i32.trunc_s_sat[from as "f32"](a);
    case "convert_s":
    case "convert_u":
      return module[type as "f32"][op][from as "i32"](a);
    case "wrap":
    case "extend_s":
    case "extend_u":
    case "promote":
    case "demote":
    case "reinterpret":
      return (module[type as "i32"] as unknown as Instructions)[op](a);
    default:
      return (module[from as "i32"] as unknown as Instructions)[op](a, b);
  }
}

export function emitInstruction(emitter: Emitter, value: Value): Code {
  const { module, linker, frame, state } = emitter;
  switch (value.op) {
    case "const":
      return emitConstant(emitter, value);
    case "text":
      return linker.long(state.data.viewOf(value.detail));
    case "layout":
      return linker.int(state.data.layoutOf(value.detail));
    case "slot":
      return emitSlot(emitter, value.detail);
    case "get":
      return module.local.get(frame.indexOf(value.detail), binaryen[value.type]);
    case "set":
      return module.local.set(frame.indexOf(value.detail), emitter.operand(value.args[0]));
    case "load":
      return emitLoad(emitter, value);
    case "store":
      return emitStore(emitter, value);
    case "clear":
      return emitClear(emitter, () => emitSlot(emitter, value.detail), value.detail.size);
    case "check":
      return emitCheck(emitter, value);
    case "round":
      return emitRound(emitter, value);
    case "pending":
      return linker.get("pendingError");
    case "mark":
      return linker.get("scratchTop");
    case "release":
      return linker.set("scratchTop", emitter.operand(value.args[0]));
    case "call": {
      const call = (args: Code[]): Code => emitter.callRuntime(value.detail.name, args);
      return value.detail.traits.readsSite
        ? emitter.callAtSite(value, false, call)
        : call(value.args.map(emitter.operand));
    }
    case "invoke":
      return emitter.callAtSite(value, true, (args) =>
        module.call(state.nameOf(value.detail.procedure), args, binaryen[value.type]),
      );
    default:
      return emitPure(emitter, value);
  }
}
