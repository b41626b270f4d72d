// A declared function that nothing here can serve: a warning, and error 73 if it is called.

import { constant, evaluate, perform, sequence, text } from "../../ir/tree/build.ts";
import { isText, valueTypeOf } from "../../ir/types.ts";
import { textToUnicode } from "../../source/encoding.ts";
import type { Location } from "../../source/line.ts";
import type { Context } from "../context.ts";
import type { Declared, LibraryCall, Operand } from "./arguments.ts";

export function unavailable({ symbol, result }: Declared, origin: string): LibraryCall {
  const failure = perform("unavailableFunction", text(`${symbol} is native code${origin}`));
  const nothing = result && isText(result) ? text("") : constant(0, result ? valueTypeOf(result) : "i32");
  return (operands: Operand[]) => sequence([...operands.map(({ value }) => evaluate(value)), failure], nothing);
}

export function warnOfNativeCode(context: Context, at: Location, origin: string, names: string[], hint?: string): void {
  const calling = [...new Set(names)].join(" or ");
  const message = `Native code${origin} cannot run in WebAssembly, so calling ${calling} will be error 73.`;
  context.diagnostics.warn(at, "native-code", textToUnicode(message), { hint });
}
