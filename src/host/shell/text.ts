// The commands that print text, and the filters that programs put a listing through.

import { type Call, type Commands, Unsupported } from "./call.ts";
import { find, read, type Work, write } from "./files.ts";

/** The files that the arguments name, or else what was piped in. */
function* textOf(call: Call): Work<string> {
  let text = call.args.length > 0 ? "" : call.input;
  for (const entry of yield* call.entries(call.args)) {
    call.expect(entry.kind === "file");
    if (entry.kind === "file") text += yield* read(entry);
  }
  return text;
}

function* linesOf(call: Call): Work<string[]> {
  const lines = (yield* textOf(call)).split(/\r?\n/);
  return lines.at(-1) ? lines : lines.slice(0, -1);
}

function* cat(call: Call): Work<void> {
  call.takeOptions("");
  call.output = yield* textOf(call);
}

function* pwd(call: Call): Work<void> {
  if (call.args.length > 0) throw new Unsupported();
  call.printLines([(yield* find(".")).path]);
}

function echo(call: Call): void {
  if (call.args.some((word) => /%\w+%|\$[\w({]|^-[en]$/.test(word))) throw new Unsupported();
  call.printLines([call.args.join(" ")]);
}

function* sort(call: Call): Work<void> {
  const isReversed = call.takeSwitches(/r/).length > 0 || call.takeOptions("fr").includes("r");
  const lines = (yield* linesOf(call)).sort((a, b) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1));
  call.printLines(isReversed ? lines.reverse() : lines);
}

function* tee(call: Call): Work<void> {
  const appends = call.takeOptions("a") !== "";
  for (const name of call.args) call.expect(yield* write(name, call.input, appends));
  call.output = call.input;
}

/** In grep's basic patterns, these signs are special only after a backslash. */
const fromBasic = (pattern: string): string =>
  pattern.replace(/\\.|[(){}|+?]/g, (sign) => (sign.length === 1 ? `\\${sign}` : sign.replace(/\\([(){}|+?])/, "$1")));

function patternOf(text: string | undefined, options: string): RegExp {
  if (text === undefined || text.includes("[:")) throw new Unsupported();
  try {
    return new RegExp(options.includes("E") ? text : fromBasic(text), options.includes("i") ? "i" : "");
  } catch {
    throw new Unsupported();
  }
}

function* grep(call: Call): Work<void> {
  const options = call.takeOptions("Eiv");
  const pattern = patternOf(call.args.shift(), options);
  call.printLines((yield* linesOf(call)).filter((line) => pattern.test(line) !== options.includes("v")));
  call.expect(call.output);
}

/** `awk`, for only those scripts that print one field of each line. */
function* awk(call: Call): Work<void> {
  const separator = call.args[0]?.startsWith("-F") ? call.args.shift()!.slice(2) || call.args.shift() : undefined;
  const [, field] = /^\s*\{\s*print\s*\$(NF|[1-9]\d*)\s*\}\s*$/.exec(call.args.shift() ?? "") ?? [];
  if (!field || (separator && separator.length > 1)) throw new Unsupported();
  const rows = (yield* linesOf(call)).map((line) => (separator ? line.split(separator) : line.trim().split(/\s+/)));
  call.printLines(rows.map((fields) => fields.at(field === "NF" ? -1 : Number(field) - 1) ?? ""));
}

export const TEXT: Commands = { cat, type: cat, pwd, cd: pwd, echo, sort, tee, grep, awk };
