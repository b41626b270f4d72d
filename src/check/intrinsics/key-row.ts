// KEY ON, KEY OFF and KEY LIST. The forms of KEY with two arguments are rows.

import { perform } from "../../ir/tree/build.ts";
import { wordOf } from "../calls/argument-shapes.ts";
import type { IntrinsicStatement } from "./intrinsic.ts";

export const keyStatement: IntrinsicStatement = {
  counts: [1, 1],
  check(context, [node]) {
    const word = wordOf(node);
    if (word === "LIST") return [perform("listKeys")];
    if (word !== "ON" && word !== "OFF") context.fail(node, "bad-argument", "Expected ON, OFF or LIST here.");
    // Most old programs start with KEY OFF, which should not cost them a screen.
    if (!context.uses.has("KEY ON")) return [];
    return [perform(word === "ON" ? "showKeyRow" : "hideKeyRow")];
  },
};
