// Joins each function of src/opengl/functions.ts to its operation: follows its pointers, scales whole numbers that
// stand for fractions, and records it if a display list is being made.

import { GL } from "../../../opengl/constants.ts";
import { type GlFunction, type GlParameter } from "../../../opengl/functions.ts";
import { DATA_TYPES } from "./client-memory.ts";
import type { Context } from "./context.ts";
import { requireState } from "./errors.ts";
import type { Operation, Operations } from "./operations/operation.ts";

/** Any other operation between `glBegin` and `glEnd` is an error, and has no effect. */
const ALLOWED_IN_PRIMITIVE = new Set(
  "glVertex glColor glNormal glTexCoord glMaterial glArrayElement glCallList glCallLists glEnd".split(" "),
);

/** The settings that are colours. In an int, the largest value stands for 1. */
const COLORS = new Set([
  ...[GL.AMBIENT, GL.DIFFUSE, GL.AMBIENT_AND_DIFFUSE, GL.SPECULAR, GL.EMISSION, GL.LIGHT_MODEL_AMBIENT],
  ...[GL.FOG_COLOR, GL.TEXTURE_ENV_COLOR, GL.CURRENT_COLOR, GL.COLOR_CLEAR_VALUE],
]);

function valueCountOf(setting: number): number {
  if (COLORS.has(setting) || [GL.POSITION, GL.OBJECT_PLANE, GL.EYE_PLANE].includes(setting)) return 4;
  return setting === GL.SPOT_DIRECTION ? 3 : 1;
}

/** The number that stands for 1 in what a pointer points to. `setting` is the argument before the pointer. */
const unitAt = ({ type }: GlParameter, setting: number): number => (COLORS.has(setting) ? DATA_TYPES[type].unit : 1);

function outsidePrimitives(context: Context, operation: Operation): Operation {
  return (...args) => {
    requireState(!context.isInPrimitive);
    return operation(...args);
  };
}

function recordable({ lists }: Context, operation: Operation): Operation {
  return (...args) => (lists.recording ? lists.submit(() => operation(...args)) : operation(...args));
}

function scaled(unit: number, operation: Operation): Operation {
  return (...args) => operation(...args.map((value) => value / unit));
}

function readingPointers({ memory }: Context, parameters: GlParameter[], operation: Operation): Operation {
  function valuesAt(args: number[], index: number): number[] {
    const [parameter, setting] = [parameters[index], args[index - 1]];
    const { pointer, type } = parameter;
    if (typeof pointer === "number") return memory.read(args[index], DATA_TYPES[type], pointer);
    if (pointer !== "values") return [args[index]];
    const unit = unitAt(parameter, setting);
    return memory.read(args[index], DATA_TYPES[type], valueCountOf(setting)).map((value) => value / unit);
  }
  return (...args) => operation(...args.flatMap((_, index) => valuesAt(args, index)));
}

function storingResults({ memory }: Context, parameter: GlParameter, operation: Operation): Operation {
  return (...args) => {
    const unit = parameter.type === "i" ? unitAt(parameter, args.at(-2)!) : 1;
    const values = (operation(...args) as number[]).map((value) => value * unit);
    memory.write(args.at(-1)!, DATA_TYPES[parameter.type], values);
  };
}

/** Gives a function that takes the arguments as the program passed them. */
export function bindCall(context: Context, operations: Required<Operations>, signature: GlFunction): Operation {
  const { operation: name, parameters } = signature;
  const last = parameters.at(-1);
  let call = operations.recorded[name] ?? operations.immediate[name];
  if (!ALLOWED_IN_PRIMITIVE.has(name)) call = outsidePrimitives(context, call);
  if (name in operations.recorded) call = recordable(context, call);
  const unit = name === "glColor" || name === "glNormal" ? DATA_TYPES[last!.type].unit : 1;
  if (unit !== 1) call = scaled(unit, call);
  if (last?.pointer === "results") return storingResults(context, last, call);
  return last?.pointer && last.pointer !== "data" ? readingPointers(context, parameters, call) : call;
}
