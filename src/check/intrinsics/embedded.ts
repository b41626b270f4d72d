// _EMBEDDED$ and _MEMEMBEDDED. They warn of a handle that is sure to be error 5.

import { call, pointer } from "../../ir/tree/build.ts";
import type { Expression } from "../../ir/tree/nodes.ts";
import { STRING } from "../../ir/types.ts";
import { textToUnicode } from "../../source/encoding.ts";
import { suggestName } from "../../source/spelling.ts";
import type { Argument } from "../../syntax/tree.ts";
import type { Context } from "../context.ts";
import { valueOfPlace } from "../expressions/conversions.ts";
import { checkText } from "../expressions/expressions.ts";
import { MEM } from "../declarations/mem-type.ts";
import type { IntrinsicFunction } from "./intrinsic.ts";

function checkHandle(context: Context, node: Argument): Expression {
  const handle = checkText(context, node);
  const known = context.source.embeds.map((embed) => embed.handle);
  if (handle.kind === "text" && !known.includes(handle.value) && !context.diagnostics.hasErrors) {
    const inOtherCase = known.find((each) => each.toUpperCase() === handle.value.toUpperCase());
    const hint = inOtherCase
      ? `Letter case counts: did you mean ${inOtherCase}?`
      : suggestName(handle.value, known).hint;
    const message = `No $EMBED has the handle '${textToUnicode(handle.value)}', so this will be error 5.`;
    context.diagnostics.warn(context.locate(node), "missing-file", message, { hint });
  }
  return handle;
}

export const embeddedFunctions: Record<string, IntrinsicFunction> = {
  _EMBEDDED$: {
    counts: [1, 1],
    check: (context, [node]) => ({ type: STRING, expression: call("embeddedText", "str", checkHandle(context, node)) }),
  },
  _MEMEMBEDDED: {
    counts: [1, 1],
    check: (context, [node]) =>
      valueOfPlace(pointer(call("embeddedBlock", "u32", checkHandle(context, node)), MEM), node.at),
  },
};
