// The statements whose arguments are points, or whose names are two words, as the parser sees them.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { matchLine } from "../../src/syntax/parse-line.ts";

const showPoint = (point) => (point ? `${point.step ? "step" : "point"}${point.coordinates.length}` : "");
const show = (arg) => (arg.kind === "points" ? arg.points.map(showPoint).join("-") : (arg.text ?? arg.kind));

const FORMS = {
  "PSET(1, 2), (3 + 4) * 2": "PSET: point2, binary",
  "line -step(1, 2), , bf": "LINE: -step2, omitted, reference",
  "_PUTIMAGE , 1, 2, (1, 2)-(3, 4)": "_PUTIMAGE: omitted, 1, 2, point2-point2",
  "PUT (1, 2), a(), _CLIP  XOR, 5": "PUT: point2, reference, _CLIP XOR, 5",
  "PUT STEP(1, 2), a, OR": "PUT: step2, reference, OR",
  "PUT #1, , a": "PUT: file, omitted, reference",
  "_MAPTRIANGLE _SEAMLESS(1, 2)-(3, 4)-(5, 6), 7 TO (1, 2, 3)-(1, 2, 3)-(1, 2, 3), , _SMOOTH":
    "_MAPTRIANGLE: omitted, _SEAMLESS, point2-point2-point2, 7, point3-point3-point3, omitted, reference",
  "_MAPTRIANGLE (1, 2)-(3, 4)-(5, 6), TO (1, 2)-(3, 4)-(5, 6)":
    "_MAPTRIANGLE: omitted, omitted, point2-point2-point2, omitted, point2-point2-point2",
  "VIEW PRINT 1 TO 5": "VIEW PRINT: range",
  "WINDOW SCREEN(1, 2)-(3, 4)": "WINDOW SCREEN: point2-point2",
  "PALETTE USING a(0)": "PALETTE USING: reference",
  "DEF SEG = 5": "DEF SEG: 5",
  "DEF SEG": "DEF SEG: ",
  "WIDTH LPRINT 80": "WIDTH LPRINT: 80",
};

test("each form is a call with the right arguments", () => {
  for (const [line, expected] of Object.entries(FORMS)) {
    const [{ name, args = [], message }] = matchLine(line);
    assert.is(message ?? `${name.key}: ${args.map(show).join(", ")}`, expected, line);
  }
});

test.run();
