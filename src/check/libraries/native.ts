// A declared function that nothing here can serve: a warning, and error 73 if it is called.

import { constant, evaluate, perform, sequence, text } from "../../ir/tree/build.ts";
import type { Expression } from "../../ir/tree/nodes.ts";
import { isText, type Type, valueTypeOf } from "../../ir/types.ts";
import { textToUnicode } from "../../source/encoding.ts";
import type { Location } from "../../source/line.ts";
import type { Context } from "../context.ts";
import type { Declared, LibraryCall } from "./arguments.ts";

/** Works out the arguments, and then raises error 73 with this reason. */
export function failingCall(reason: string, args: Expression[], result: Type | undefined): Expression {
  const nothing = result && isText(result) ? text("") : constant(0, result ? valueTypeOf(result) : "i32");
  return sequence([...args.map(evaluate), perform("unavailableFunction", text(reason))], nothing);
}

export function unavailable({ symbol, result }: Declared, origin: string): LibraryCall {
  const reason = `${symbol} is native code${origin}`;
  return (operands) =>
    failingCall(
      reason,
      operands.map(({ value }) => value),
      result,
    );
}

export function warnOfNativeCode(context: Context, at: Location, origin: string, names: string[], hint?: string): void {
  const calling = [...new Set(names)].join(" or ");
  const message = `Native code${origin} cannot run in WebAssembly, so calling ${calling} will be error 73.`;
  context.diagnostics.warn(at, "native-code", textToUnicode(message), { hint });
}
