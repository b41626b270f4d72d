// The arguments of a `launch` request. They are written by hand in an editor's settings, so each is checked.

import { statSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { Failure, fileFailure } from "../failure.ts";

export interface LaunchSettings {
  /** From the working folder, which is also how messages name it. */
  program: string;
  args: string[];
  stopOnEntry?: boolean;
  noDebug?: boolean;
  /** All of a console program's input. Without it, the user types the input. */
  input?: string;
  browser?: boolean;
  open: boolean;
  directories: string[];
  library?: string;
  explicit?: boolean;
  allowJs?: boolean;
  allowNet?: boolean;
  allowShell?: boolean;
}

const isText = (value: unknown): value is string => typeof value === "string";

const KINDS: [description: string, fits: (value: unknown) => boolean, names: string[]][] = [
  ["a string", isText, ["program", "cwd", "input", "library"]],
  ["a list of strings", (value) => Array.isArray(value) && value.every(isText), ["args", "directories"]],
  [
    "true or false",
    (value) => typeof value === "boolean",
    ["stopOnEntry", "noDebug", "browser", "open", "explicit", "allowJs", "allowNet", "allowShell"],
  ],
];

/** Also changes to the working folder that they ask for, which by default is the program's own. */
export function applyLaunchArguments(given: Record<string, unknown>): LaunchSettings {
  const known: Partial<LaunchSettings> & { cwd?: string } = {};
  for (const [description, fits, names] of KINDS) {
    for (const name of names.filter((each) => (given[each] ?? undefined) !== undefined)) {
      if (!fits(given[name])) throw new Failure(`"${name}" must be ${description}`);
      Object.assign(known, { [name]: given[name] });
    }
  }
  if (!known.program) throw new Failure('"program" must name the BASIC file to run');
  const path = resolve(known.cwd ?? ".", known.program);
  try {
    statSync(path);
  } catch (error) {
    throw fileFailure("read", path, error);
  }
  const cwd = resolve(known.cwd || dirname(path));
  const directories = (known.directories ?? []).map((folder) => resolve(cwd, folder));
  const missing = [cwd, ...directories].find((folder) => !statSync(folder, { throwIfNoEntry: false })?.isDirectory());
  if (missing !== undefined) throw new Failure(`there is no folder ${missing}`);
  process.chdir(cwd);
  return { args: [], open: true, ...known, directories, program: relative(cwd, path) };
}
