// What carries out one of the operations that src/opengl/functions.ts names.

/** It gets the call's arguments, with the values that a pointer points to in place of the pointer. */
export type Operation = (...args: number[]) => void | number | string | readonly number[];

export interface Operations {
  /** Those that a display list records. */
  recorded?: Record<string, Operation>;
  /** Those that run at once even while a list is being made. One may read memory then, and record what it read. */
  immediate?: Record<string, Operation>;
}
