// Drawing on images, and copying between them.
import {
  box,
  type Builtin,
  func,
  oneOf,
  optional,
  optionalWord,
  point,
  range,
  statement,
  STEP,
  withDefault,
} from "./row.ts";

const handle = optional("long");
const color = optional("ulong");
const stepPoint = point("single", STEP);

const PUT_ACTIONS = ["PSET", "PRESET", "AND", "OR", "XOR"];
const putAction = optionalWord(...PUT_ACTIONS, "_CLIP", ...PUT_ACTIONS.map((action) => `_CLIP ${action}`));
const imageBox = box("double", { step: true, optional: true });

export const drawingBuiltins: Builtin[] = [
  statement("PSET", [stepPoint, color], "setPoint"),
  statement("PRESET", [stepPoint, color], "resetPoint"),
  func("POINT", ["single", "single"], "double", "colorOfPoint"),
  func("POINT", ["single"], "double", "penCoordinate"),
  statement(
    "LINE",
    [box("single", { step: true, optional: true }, STEP), color, optionalWord("B", "BF"), withDefault("ulong", 0xffff)],
    "lineStatement",
  ),
  statement(
    "CIRCLE",
    [point("double", STEP), "double", color, withDefault("double", 0), optional("double"), optional("double")],
    "circleStatement",
  ),
  statement("PAINT", [stepPoint, color, color, optional("string")], "paintColor"),
  statement("PAINT", [stepPoint, "string", color, withDefault("string", "")], "paintTile"),
  statement("DRAW", ["string"], "drawStatement"),
  statement("GET", [box("single", STEP), "array", color], "getSprite"),
  statement("PUT", [stepPoint, "array", putAction, color], "putSprite"),

  statement("VIEW", [], "resetView"),
  statement("VIEW", [box("long"), color, color], "setView"),
  statement("VIEW SCREEN", [box("long"), color, color], "setViewScreen"),
  statement("WINDOW", [], "resetWindow"),
  statement("WINDOW", [box("single")], "setWindow"),
  statement("WINDOW SCREEN", [box("single")], "setWindowScreen"),
  func("PMAP", ["single", "long"], "single", "mapCoordinate"),

  statement("_PUTIMAGE", [imageBox, handle, handle, imageBox, optionalWord("_SMOOTH")], "putImage"),
  statement(
    "_MAPTRIANGLE",
    [
      optionalWord("_CLOCKWISE", "_ANTICLOCKWISE"),
      optionalWord("_SEAMLESS"),
      { points: [{}, {}, {}], coordinate: "single" },
      handle,
      { points: [{ depth: true }, { depth: true }, { depth: true }], coordinate: "single" },
      handle,
      optionalWord("_SMOOTH", "_SMOOTHSHRUNK", "_SMOOTHSTRETCHED"),
    ],
    "mapTriangle",
  ),
  statement("_DEPTHBUFFER", [oneOf("ON", "OFF", "LOCK", "_CLEAR"), withDefault("long", 0)], "depthBufferStatement"),

  statement("_BLEND", [handle], "startBlending"),
  statement("_DONTBLEND", [handle], "stopBlending"),
  func("_BLEND", [handle], "long", "isBlending"),
  statement("_SETALPHA", ["ulong", range(color, color), handle], "setAlpha"),
  statement("_CLEARCOLOR", [oneOf("_NONE"), handle], "dropClearColor"),
  statement("_CLEARCOLOR", ["ulong", handle], "setClearColor"),
  func("_CLEARCOLOR", [handle], "long", "clearColorOf"),

  func("_HSB32", ["double", "double", "double", withDefault("double", 100)], "ulong", "colorFromHsb"),
  func("_HSBA32", ["double", "double", "double", "double"], "ulong", "colorFromHsb"),
  func("_HUE32", ["ulong"], "double", "hueOfColor"),
  func("_SATURATION32", ["ulong"], "double", "saturationOfColor"),
  func("_BRIGHTNESS32", ["ulong"], "double", "brightnessOfColor"),
];
