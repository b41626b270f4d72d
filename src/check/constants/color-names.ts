// $COLOR, which defines a constant for each colour's name.

import { textColors, trueColors } from "../../builtins/color-names.ts";
import { fraction, toNumber } from "../../ir/float80.ts";
import { integer, ULONG } from "../../ir/types.ts";
import type { StatementOf } from "../../syntax/tree.ts";
import { isString } from "./values.ts";
import type { Context } from "../context.ts";

export function defineColorConstants(context: Context, metacommand: StatementOf<"metacommand">): void {
  const set = /^(0|32)\b/.exec(metacommand.argument)?.[0];
  if (!set)
    context.fail(metacommand, "bad-metacommand", "This $COLOR is not written correctly.", {
      hint: "Write $COLOR:0 or $COLOR:32.",
    });
  const [colors, type] = set === "0" ? [textColors(), integer(8, false)] : [trueColors(), ULONG];
  for (const [name, value] of colors) {
    const earlier = context.main.constants.get(name.toUpperCase());
    if (earlier && (isString(earlier) || toNumber(earlier.value) !== value))
      context.fail(metacommand, "duplicate-name", `$COLOR:${set} defines ${name}, which already has another value.`);
    const constant = { type, value: fraction(BigInt(value)) };
    context.main.constants.set(name.toUpperCase(), constant);
    if (earlier) context.symbols?.merge(constant, earlier);
    else context.symbols?.predefine({ kind: "constant", entity: constant, scope: context.main }, name);
  }
}
