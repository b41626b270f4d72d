// SHELL for a page, which has no other programs. Games use SHELL to list, copy and delete their saved files, so the
// commands for that are built in. docs/services.md lists them.

import { bytesToText, textToBytes } from "../../source/encoding.ts";
import type { Device } from "../devices.ts";
import { requestDevice } from "../requests.ts";
import { Call, type Commands, Unsupported } from "./call.ts";
import { CHANGING } from "./changing.ts";
import { type Command, parseCommandLine } from "./command-line.ts";
import { find, read, STEPS, type Work, write } from "./files.ts";
import { FINDING } from "./finding.ts";
import { LISTING } from "./listing.ts";
import { TEXT } from "./text.ts";

const COMMANDS: Commands = { ...LISTING, ...FINDING, ...CHANGING, ...TEXT };
const FAILED = 1;
const NOT_FOUND = 127;
const START = 1;

interface Result {
  status: number;
  output: string;
  /** A note for the page's developer, which says that a command is not supported. */
  note?: string;
}

function* invoke([first, ...args]: string[], input: string): Work<Result> {
  // cmd.exe needs no space before a switch, as in `dir/b`.
  const [, name = "", switches] = /^([a-z]+)(\/.*)?$/.exec(first.toLowerCase()) ?? [];
  const call = new Call(name, switches ? [switches, ...args] : args, input);
  const isKnown = Object.hasOwn(COMMANDS, name);
  try {
    if (!isKnown) throw new Unsupported();
    yield* COMMANDS[name](call) ?? [];
    return { status: call.hasFailed ? FAILED : 0, output: call.output };
  } catch (error) {
    if (!(error instanceof Unsupported)) throw error;
    const what = isKnown ? `this form of ${name}` : first;
    const note = `note: SHELL ran nothing for ${what}, since a page cannot start other programs\n`;
    return { status: NOT_FOUND, output: "", note };
  }
}

function* runCommand({ words, input, output }: Command, piped: string): Work<Result> {
  const source = input === undefined ? undefined : yield* find(input);
  if (source && source.kind !== "file") return { status: FAILED, output: "" };
  // A shell makes the file first, so it is there to be read even if the command is not found.
  if (output && !(yield* write(output.name, "", output.appends))) return { status: FAILED, output: "" };
  const result =
    words.length > 0 ? yield* invoke(words, source ? yield* read(source) : piped) : { status: 0, output: "" };
  if (!output) return result;
  yield* write(output.name, result.output, true);
  return { ...result, output: "" };
}

function* runCommandLine(line: string): Work<Result> {
  let last: Result = { status: 0, output: "" };
  let isSkipping = false;
  for (const command of parseCommandLine(line)) {
    const { after } = command;
    if (after !== "|") isSkipping = after === (last.status === 0 ? "||" : "&&");
    if (isSkipping) continue;
    last = yield* runCommand(command, after === "|" ? last.output : "");
    // An unsupported command ends the line, since the next may depend on it, as a `del` does on a `cd`.
    if (last.note) break;
  }
  return last;
}

/**
 * The device behind SHELL. Each reply is the next step for the module to take, as a negative number, or else the exit
 * code.
 */
export function shellDevice(): Device {
  let work: Work<Result>;
  return requestDevice(({ what, number, bytes }) => {
    const text = bytesToText(bytes);
    if (what === START) work = runCommandLine(text);
    const { done, value } = work.next({ number, text });
    if (done) return { value: value.status, bytes: textToBytes(value.note ?? "") };
    return { value: -1 - STEPS.indexOf(value.kind), bytes: textToBytes(`${value.name}\0${value.data ?? ""}`) };
  });
}
