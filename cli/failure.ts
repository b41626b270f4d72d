// The errors that end a command, and how they are shown.

import { getSystemErrorMap } from "node:util";
import { tell } from "./messages.ts";

/** A problem that the user can put right. Its message is shown with no stack trace. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly exitCode = 1,
  ) {
    super(message);
  }
}

/** For an error from the file system: `cannot read game.bas: no such file or directory`. */
export function fileFailure(verb: string, path: string, error: unknown): Failure {
  const { errno, message } = error as NodeJS.ErrnoException;
  return new Failure(`cannot ${verb} ${path}: ${getSystemErrorMap().get(errno ?? 0)?.[1] ?? message}`);
}

export function describeFailure(error: unknown): string {
  const reason = error instanceof Error ? error.message : String(error);
  const message = error instanceof Failure ? reason : `the compiler failed, which is a fault in qbwasm: ${reason}`;
  return `qbwasm: error: ${message}\n`;
}

/** Shows what ended the command, and sets the exit code. */
export function reportFailure(error: unknown): void {
  tell(describeFailure(error));
  if (process.env.QBWASM_DEBUG) console.error(error);
  process.exitCode = error instanceof Failure ? error.exitCode : 1;
}
