// The statements that switch events on and off. The grammar passes their last word first.
import { type Builtin, func, optional, statement, withDefault } from "./row.ts";

/** wasm-runtime/events/traps.ts numbers the states in this order. */
const STATES = ["ON", "OFF", "STOP"];

export const eventBuiltins: Builtin[] = [
  func("_FREETIMER", [], "long", "newTimer"),
  statement("TIMER", [{ words: [...STATES, "FREE"] }, withDefault("long", 0)], "switchTimer"),
  statement("STRIG", [{ words: STATES }, optional("long"), optional("long")], "switchButton"),
  statement("KEY", [{ words: STATES }, "long"], "switchKey"),
  statement("KEY", ["long", "string"], "assignKey"),
];
