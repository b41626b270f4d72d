// The instruction, or the runtime function, for each numeric operation and conversion.

import type { BinaryOperation, Relation, UnaryOperation } from "../ir/nodes.ts";
import { isFloatValue, type ValueType } from "../ir/types.ts";
import type { Emitter } from "./emitter.ts";
import { type Code, wasmNameOf } from "./linker.ts";

type Instructions = Record<string, (...operands: Code[]) => Code>;

const BINARY: Partial<Record<BinaryOperation, string>> = {
  subtract: "sub",
  multiply: "mul",
  divide: "div",
  remainder: "rem",
  shiftLeft: "shl",
  shiftRight: "shr",
};
const FLOAT_UNARY: Partial<Record<UnaryOperation, string>> = { negate: "neg", truncate: "trunc" };
const RELATIONS: Record<Relation, string> = { "=": "eq", "<>": "ne", "<": "lt", "<=": "le", ">": "gt", ">=": "ge" };

const signOf = (type: ValueType): "s" | "u" => (type[0] === "u" ? "u" : "s");

/** Picks the signed or unsigned form where an instruction has two. */
function instruction(emitter: Emitter, type: ValueType, name: string, ...operands: Code[]): Code {
  const instructions = emitter.module[wasmNameOf(type)] as unknown as Instructions;
  return (instructions[`${name}_${signOf(type)}`] ?? instructions[name])(...operands);
}

export function emitBinary(
  emitter: Emitter,
  type: ValueType,
  operation: BinaryOperation,
  left: Code,
  right: Code,
): Code {
  if (type === "f80") return emitter.call(`${operation}F80`, left, right);
  return instruction(emitter, type, BINARY[operation] ?? operation, left, right);
}

export function emitUnary(emitter: Emitter, type: ValueType, operation: UnaryOperation, operand: Code): Code {
  if (type === "f80") return emitter.call(`${operation}F80`, operand);
  if (isFloatValue(type)) return instruction(emitter, type, FLOAT_UNARY[operation] ?? operation, operand);
  const zero = (): Code => (wasmNameOf(type) === "i32" ? emitter.linker.int(0) : emitter.linker.long(0n));
  if (operation === "negate") return instruction(emitter, type, "sub", zero(), operand);
  const code: Code[] = [];
  const value = emitter.hold(operand, type, code);
  const absolute = emitter.module.select(
    instruction(emitter, type, "lt", value(), zero()),
    instruction(emitter, type, "sub", zero(), value()),
    value(),
  );
  return emitter.linker.block([...code, absolute]);
}

export function emitComparison(emitter: Emitter, type: ValueType, relation: Relation, left: Code, right: Code): Code {
  if (type !== "f80") return instruction(emitter, type, RELATIONS[relation], left, right);
  if (relation === "=") return emitter.call("equalF80", left, right);
  if (relation === "<>") return emitter.module.i32.eqz(emitter.call("equalF80", left, right));
  const name = relation.endsWith("=") ? "lessOrEqualF80" : "lessF80";
  if (relation.startsWith("<")) return emitter.call(name, left, right);
  const code: Code[] = [];
  const first = emitter.hold(left, type, code);
  return emitter.linker.block([...code, emitter.call(name, right, first())]);
}

function roundToInteger(emitter: Emitter, from: ValueType, to: ValueType, value: Code): Code {
  const isSubscript = wasmNameOf(to) === "i32";
  if (from !== "f80")
    return emitter.call(isSubscript ? "roundSubscript" : "roundF64", emitConversion(emitter, from, "f64", value));
  const whole = emitter.call("roundF80", value);
  return isSubscript ? emitter.call("clampSubscript", whole) : whole;
}

function widenToF80(emitter: Emitter, from: ValueType, value: Code): Code {
  const via = isFloatValue(from) ? "f64" : from === "u64" ? "u64" : "i64";
  return emitter.call(`${via}ToF80`, emitConversion(emitter, from, via, value));
}

export function emitConversion(emitter: Emitter, from: ValueType, to: ValueType, value: Code): Code {
  const { module } = emitter;
  if (wasmNameOf(from) === wasmNameOf(to)) return value;
  if (to === "f80") return widenToF80(emitter, from, value);
  if (isFloatValue(from) && !isFloatValue(to)) return roundToInteger(emitter, from, to, value);
  if (from === "f80") return emitter.call(`f80To${to.toUpperCase()}`, value);
  if (isFloatValue(from)) return to === "f32" ? module.f32.demote(value) : module.f64.promote(value);
  if (to === "f32" || to === "f64")
    return module[to][`convert_${signOf(from)}`][wasmNameOf(from) as "i32" | "i64"](value);
  return wasmNameOf(to) === "i32" ? module.i32.wrap(value) : module.i64[`extend_${signOf(from)}`](value);
}
