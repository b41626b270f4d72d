// The two ways in which a call can fail.

import { GL } from "../../../opengl/constants.ts";

/** A mistake that OpenGL only notes, for `glGetError`. It has no stack trace, since programs make thousands a frame. */
export class GlError {
  constructor(readonly code: number) {}
}

export function requireEnum(isValid: unknown): asserts isValid {
  if (!isValid) throw new GlError(GL.INVALID_ENUM);
}

export function requireValue(isValid: unknown): asserts isValid {
  if (!isValid) throw new GlError(GL.INVALID_VALUE);
}

export function requireState(isValid: unknown): asserts isValid {
  if (!isValid) throw new GlError(GL.INVALID_OPERATION);
}

/** Returns `value`, which must be one of the choices. */
export function oneOf(value: number, choices: readonly number[]): number {
  requireEnum(choices.includes(value));
  return value;
}

const BASIC_ERRORS = { outOfMemory: 7, unavailable: 73, badAddress: 300 };

/** A failure that the module raises as a BASIC error, with the message as its detail. */
export class BasicError extends Error {
  readonly code: number;

  constructor(kind: keyof typeof BASIC_ERRORS, message: string) {
    super(message);
    this.code = BASIC_ERRORS[kind];
  }
}
