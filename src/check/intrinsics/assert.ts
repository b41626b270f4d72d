// _ASSERT, which is compiled only under $ASSERTS.

import { perform, text } from "../../ir/tree/build.ts";
import { checkCondition, checkText } from "../expressions/expressions.ts";
import type { IntrinsicStatement } from "./intrinsic.ts";

export const assertStatement: IntrinsicStatement = {
  counts: [1, 2],
  check(context, [condition, message]) {
    const action = perform(
      "checkAssertion",
      checkCondition(context, condition),
      message ? checkText(context, message) : text(""),
    );
    return context.options.asserts ? [action] : [];
  },
};
