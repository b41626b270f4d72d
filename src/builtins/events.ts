// The statements that switch events on and off. The grammar passes their last word first.
import { type Builtin, func, oneOf, optional, statement, withDefault } from "./row.ts";

/** wasm-runtime/language/event-traps.ts numbers the states in this order. */
const STATES = ["ON", "OFF", "STOP"];

export const eventBuiltins: Builtin[] = [
  func("_FREETIMER", [], "long", "newTimer"),
  statement("TIMER", [oneOf(...STATES, "FREE"), withDefault("long", 0)], "switchTimer"),
  statement("STRIG", [oneOf(...STATES), optional("long"), optional("long")], "switchButton"),
  statement("KEY", [oneOf(...STATES), "long"], "switchKey"),
  statement("KEY", ["long", "string"], "assignKey"),
];
