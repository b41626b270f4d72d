// VARSEG, VARPTR and SADD, which need the variable itself.

import { call, constant } from "../../ir/build.ts";
import type { Place } from "../../ir/nodes.ts";
import { isArray, LONG } from "../../ir/types.ts";
import { checkTarget } from "../references.ts";
import { bytesOfPlace } from "../storage.ts";
import type { IntrinsicFunction } from "./intrinsic.ts";

/** The array or variable whose bytes surround the place's. */
function wholeOf(place: Place): Place {
  if (place.type.kind === "string") return place;
  return place.kind === "element" ? place.array : place.kind === "member" ? wholeOf(place.record) : place;
}

function dosAddress(runtime: string): IntrinsicFunction {
  return {
    counts: [1, 1],
    check(context, [node]) {
      const place = checkTarget(context, node);
      const whole = wholeOf(place);
      const bytes = [place, whole].map((part) => bytesOfPlace(context, part, "exposed", node.at));
      return { type: LONG, expression: call(runtime, "i32", ...bytes, constant(Number(isArray(whole.type)))) };
    },
  };
}

export const dosFunctions: Record<string, IntrinsicFunction> = {
  VARSEG: dosAddress("variableSegment"),
  VARPTR: dosAddress("variableOffset"),
  SADD: dosAddress("variableOffset"),
};
