// Statements that QB64-PE accepts on Linux, where they do nothing. Their arguments are checked and worked out.

import { evaluate, perform, text } from "../../ir/tree/build.ts";
import { wordOf } from "../calls/argument-shapes.ts";
import { checkLong, checkText } from "../expressions/expressions.ts";
import type { IntrinsicStatement } from "./intrinsic.ts";

/** The kind of an argument, or a list of the keywords that may stand there. */
type Parameter = "long" | "string" | string[];

function withoutEffect(least: number, ...parameters: Parameter[]): IntrinsicStatement {
  return {
    counts: [least, parameters.length],
    check(context, args, { key, suffix }) {
      const actions = args.flatMap((node, index) => {
        const parameter = parameters[index];
        if (node.kind === "omitted" && index >= least) return [];
        if (!Array.isArray(parameter)) return [evaluate((parameter === "long" ? checkLong : checkText)(context, node))];
        return parameter.includes(wordOf(node))
          ? []
          : context.fail(node, "bad-argument", `Expected ${parameter.join(" or ")} here.`);
      });
      return [...actions, perform("noteNoEffect", text(suffix ? `setting ${key}${suffix}` : key))];
    },
  };
}

const lockKey = withoutEffect(1, ["ON", "OFF", "_TOGGLE"]);

export const statementsWithoutEffect: Record<string, IntrinsicStatement> = {
  CHAIN: withoutEffect(1, "string"),
  DATE$: withoutEffect(1, "string"),
  TIME$: withoutEffect(1, "string"),
  _CAPSLOCK: lockKey,
  _NUMLOCK: lockKey,
  _SCROLLLOCK: lockKey,
  _CONSOLECURSOR: withoutEffect(0, ["_SHOW", "_HIDE"], "long"),
  _CONSOLEFONT: withoutEffect(2, "string", "long"),
  _PRINTIMAGE: withoutEffect(1, "long"),
  _SCREENCLICK: withoutEffect(2, "long", "long", "long"),
  _SCREENPRINT: withoutEffect(1, "string"),
};
