// What a program is given of this machine, whether it runs under Node or in a page that Node serves.

import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { type HostSettings, hostVariables, localTimeZone } from "../host/devices.ts";
import type { Grant } from "../host/wasi/platform.ts";
import { grantsFor, programsNameFor, SYSTEM_SETTINGS } from "./file-system.ts";
import { IS_WINDOWS } from "./system.ts";
import { knownFolders, withUnixNames } from "./windows/environment.ts";

export interface Permissions {
  programPath: string;
  /** The folders to grant besides the working folder and the program's. */
  directories: string[];
  /** Run the JavaScript libraries that the module carries. */
  allowJs?: boolean;
  allowShell?: boolean;
  allowNet?: boolean;
}

export const grantsOf = ({ programPath, directories }: Permissions): Grant[] =>
  grantsFor([".", dirname(programPath), ...directories]);

export function environmentOf({ programPath }: Permissions, settings: HostSettings = {}): string[] {
  const variables = IS_WINDOWS ? withUnixNames(process.env) : process.env;
  return [
    ...hostVariables({
      WORKING_FOLDER: programsNameFor("."),
      PROGRAM_FOLDER: programsNameFor(dirname(programPath)),
      ...SYSTEM_SETTINGS,
      ...(IS_WINDOWS && knownFolders(variables, existsSync)),
      ...localTimeZone(),
      PROCESS: process.pid,
      ...settings,
    }),
    ...Object.entries(variables).map(([name, value]) => `${name}=${value}`),
  ];
}
