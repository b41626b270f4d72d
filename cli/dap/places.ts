// Files, lines and columns, between the editor's terms and the debugger's.

import { basename, resolve } from "node:path";
import type { DebugProtocol as Protocol } from "@vscode/debugprotocol";
import type { Position } from "../../src/debug/debugger.ts";
import { disk } from "../../src/node-host/disk.ts";

/** The debugger counts from 1, and an editor may count from 0. */
export class Positions {
  private readonly lineShift: number;
  private readonly columnShift: number;

  constructor({ linesStartAt1 = true, columnsStartAt1 = true }: Partial<Protocol.InitializeRequestArguments> = {}) {
    [this.lineShift, this.columnShift] = [Number(!linesStartAt1), Number(!columnsStartAt1)];
  }

  toEditor({ line, column }: Position): Position {
    return { line: line - this.lineShift, column: column - this.columnShift };
  }

  fromEditor({ line, column }: { line: number; column?: number }): { line: number; column?: number } {
    return { line: line + this.lineShift, column: column === undefined ? undefined : column + this.columnShift };
  }
}

export const sourceOf = (file: string): Protocol.Source => ({ name: basename(file), path: resolve(file) });

/** The program's name for a file. An editor may reach it through a link, or in other letter case on Windows. */
export function fileOf({ path = "" }: Protocol.Source, files: string[]): string {
  const wanted = disk.realPath!(path);
  return (wanted && files.find((file) => disk.realPath!(file) === wanted)) ?? path;
}
