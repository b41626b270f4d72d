// Code for expressions and actions. Operands are worked out from left to right; the IR has been put in that order.

import binaryen from "binaryen";
import { encodeFloat80 } from "../ir/float80.ts";
import type { Action, Expression, ExpressionOf, Place, Relation } from "../ir/nodes.ts";
import { invokes } from "../ir/walk.ts";
import { emitBinary, emitComparison, emitConversion, emitUnary } from "./arithmetic.ts";
import type { Emitter } from "./emitter.ts";
import { type Code, wasmNameOf, wasmTypeOf } from "./linker.ts";
import { emitAddress, emitLoad, emitStore, localOf, toCode } from "./places.ts";

export function makeView({ module, linker }: Emitter, start: Code, length: Code): Code {
  const { i64 } = module;
  return i64.or(i64.extend_u(start), i64.shl(i64.extend_u(length), linker.long(32n)));
}

const wideLengthOf = ({ module, linker }: Emitter, view: Code): Code => module.i64.shr_u(view, linker.long(32n));

/** One allocation for the whole chain, then one copy of each part. */
function emitJoin(emitter: Emitter, parts: Expression[]): Code {
  const { module, linker } = emitter;
  const code: Code[] = [];
  const values = parts.map((part) =>
    part.kind === "text"
      ? () => emitExpression(emitter, part)
      : emitter.hold(emitExpression(emitter, part), "str", code),
  );
  const sum = (terms: Code[]): Code =>
    terms.length === 1
      ? terms[0]
      : module.i64.add(sum(terms.slice(0, terms.length >> 1)), sum(terms.slice(terms.length >> 1)));
  const length = emitter.hold(sum(values.map((value) => wideLengthOf(emitter, value()))), "u64", code);
  const start = emitter.hold(emitter.call("beginJoin", length()), "u32", code);
  const next = emitter.frame.borrowLocal("u32");
  values.forEach((value, index) => {
    code.push(
      module.local.set(
        next,
        emitter.call("placePart", index === 0 ? start() : module.local.get(next, binaryen.i32), value()),
      ),
    );
  });
  return linker.block([...code, makeView(emitter, start(), module.i32.wrap(length()))]);
}

function emitStringComparison(emitter: Emitter, relation: Relation, left: Expression, right: Expression): Code {
  const { module, linker } = emitter;
  const againstZero = (order: Code): Code => emitComparison(emitter, "i32", relation, order, linker.int(0));
  const subject = emitExpression(emitter, left);
  if (right.kind === "text" && right.value.length === 0)
    return againstZero(module.i32.wrap(wideLengthOf(emitter, subject)));
  if (right.kind === "text" && right.value.length === 1)
    return againstZero(emitter.call("orderAgainstByte", subject, linker.int(right.value.charCodeAt(0))));
  if (relation !== "=" && relation !== "<>")
    return againstZero(emitter.call("orderStrings", subject, emitExpression(emitter, right)));
  const equal = emitter.call("stringsEqual", subject, emitExpression(emitter, right));
  return relation === "=" ? equal : module.i32.eqz(equal);
}

function emitInvoke(emitter: Emitter, { procedure, args, type }: ExpressionOf<"invoke">): Code {
  const { linker, state } = emitter;
  const operands = args.map((arg) => emitExpression(emitter, arg));
  const call = emitter.callFunction(
    state.functionNames.get(procedure)!,
    operands,
    procedure.result ? wasmTypeOf(type) : binaryen.none,
    procedure,
  );
  emitter.needs.site = true;
  emitter.needs.scratch ||= type === "str";
  emitter.needs.errorCheck ||= state.program.trapping.unwinds;
  if (!procedure.result) return call;
  const code: Code[] = [];
  const result = emitter.hold(call, type, code);
  return linker.block([...code, emitter.restoreSite(), result()]);
}

function emitSequence(emitter: Emitter, { before, value, after, type }: ExpressionOf<"sequence">): Code {
  const code = before.map((action) => emitAction(emitter, action));
  const main = emitExpression(emitter, value);
  const hasResult = binaryen.getExpressionType(main) !== binaryen.none;
  if (after.length === 0 || !hasResult)
    return emitter.linker.block([...code, main, ...after.map((action) => emitAction(emitter, action))]);
  const result = emitter.hold(main, type, code);
  return emitter.linker.block([...code, ...after.map((action) => emitAction(emitter, action)), result()]);
}

export function emitExpression(emitter: Emitter, node: Expression): Code {
  const { module, linker, state } = emitter;
  const emit = (child: Expression): Code => emitExpression(emitter, child);
  switch (node.kind) {
    case "integer":
      return wasmNameOf(node.type) === "i32" ? linker.int(Number(node.value)) : linker.long(node.value);
    case "float":
      return module[node.type as "f32" | "f64"].const(node.value);
    case "float80":
      return module.v128.const([...encodeFloat80(node.value)]);
    case "text":
      return linker.long(state.data.viewOf(node.value));
    case "layout":
      return linker.int(state.data.layoutOf(node.of));
    case "load":
      return emitLoad(emitter, node.place);
    case "address":
      return toCode(emitter, emitAddress(emitter, node.place));
    case "unary":
      if (node.operation === "start") return module.i32.wrap(emit(node.operand));
      if (node.operation === "length") return module.i32.wrap(wideLengthOf(emitter, emit(node.operand)));
      return emitUnary(emitter, node.type, node.operation, emit(node.operand));
    case "binary":
      if (node.operation === "view") return makeView(emitter, emit(node.left), emit(node.right));
      return emitBinary(emitter, node.type, node.operation, emit(node.left), emit(node.right));
    case "compare":
      if (node.left.type === "str") return emitStringComparison(emitter, node.relation, node.left, node.right);
      return emitComparison(emitter, node.left.type, node.relation, emit(node.left), emit(node.right));
    case "convert":
      return emitConversion(emitter, node.operand.type, node.type, emit(node.operand));
    case "conditional":
      return module.if(emit(node.test), emit(node.then), emit(node.otherwise));
    case "join":
      return emitJoin(emitter, node.parts);
    case "call":
      return emitter.call(node.name, ...node.args.map(emit));
    case "invoke":
      return emitInvoke(emitter, node);
    case "sequence":
      return emitSequence(emitter, node);
  }
}

function emitStoreInto(emitter: Emitter, target: Place, stored: () => Code): Code {
  const local = localOf(emitter, target);
  if (local !== undefined) return emitter.module.local.set(local, stored());
  const address = emitAddress(emitter, target);
  if (!emitter.trapsErrors || target.kind === "variable" || address.base === undefined)
    return emitStore(emitter, target.type, address, stored());
  const code: Code[] = [];
  const base = emitter.hold(address.base, "u32", code);
  return emitter.linker.block([
    ...code,
    emitter.unlessErrorPending(emitStore(emitter, target.type, { ...address, base: base() }, stored())),
  ]);
}

/** If the value calls a FUNCTION, `guard` wraps the store. */
export function emitAssignment(
  emitter: Emitter,
  { target, value }: Action & { kind: "assign" },
  guard = (store: Code): Code => store,
): Code {
  if (!invokes(value)) return emitStoreInto(emitter, target, () => emitExpression(emitter, value));
  // A FUNCTION may move the array, so it runs before the element is found.
  const code: Code[] = [];
  const stored = emitter.hold(emitExpression(emitter, value), value.type, code);
  return emitter.linker.block([...code, guard(emitStoreInto(emitter, target, stored))]);
}

export function discard({ module }: Emitter, code: Code): Code {
  return binaryen.getExpressionType(code) === binaryen.none ? code : module.drop(code);
}

export function emitAction(emitter: Emitter, action: Action): Code {
  return action.kind === "assign"
    ? emitAssignment(emitter, action)
    : discard(emitter, emitExpression(emitter, action.value));
}
