// What the build records about the compiled runtime. It is read off the module, so it cannot drift from it.

export type WasmType = "none" | "i32" | "i64" | "f32" | "f64" | "v128";

export interface RuntimeFunction {
  /** The function's name inside the module. */
  name: string;
  parameters: WasmType[];
  result: WasmType;
  /** It may raise an error that ON ERROR can trap. */
  canFail: boolean;
  /** It may report an error, trappable or not, and so needs to know the current line. */
  readsSite: boolean;
  /** It may leave temporaries in the scratch area. */
  usesScratch: boolean;
  /** Its result depends on its arguments alone, and it does nothing else. */
  isPure: boolean;
  /** It may write to memory other than its own tables. */
  writesMemory: boolean;
  /** It may end the life of a _MEM block. */
  releasesLocks: boolean;
  /** It works on images, so the screen must be opened first. */
  needsScreen: boolean;
  /** It may open a file, or look for one. */
  opensFiles: boolean;
  /** It may poll the keyboard, have a picture decoded, or leave the terminal in a state that a signal must undo. */
  needsEventLoop: boolean;
  /** The addresses of the data segments that it may read. */
  segments: number[];
}

export interface RuntimeManifest {
  /** The first address past the runtime's static data. */
  staticEnd: number;
  /** The globals' names inside the module, by their exported names. */
  globals: Record<string, string>;
  functions: Record<string, RuntimeFunction>;
  /** Each function that is not an import, in the module's order: its name, and the positions of those that it calls. */
  bodies: [name: string, calls: number[]][];
  /** For each global, the positions of the functions that read it. */
  readers: Record<string, number[]>;
}
