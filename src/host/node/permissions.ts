// What a program is given of this machine, whether it runs under Node or in a page that Node serves.

import { realpathSync } from "node:fs";
import { dirname } from "node:path";
import { type HostSettings, hostVariables, localTimeZone } from "../devices.ts";
import type { Grant } from "../wasi/platform.ts";
import { grantsFor, withSlashes } from "./file-system.ts";

export interface Permissions {
  programPath: string;
  /** Granted besides the working folder and the program's. */
  directories: string[];
  /** Run the JavaScript libraries that the module carries. */
  allowJs?: boolean;
  allowShell?: boolean;
  allowNet?: boolean;
}

export const grantsOf = ({ programPath, directories }: Permissions): Grant[] =>
  grantsFor([".", dirname(programPath), ...directories]);

export function environmentOf({ programPath }: Permissions, settings: HostSettings = {}): string[] {
  return [
    ...hostVariables({
      WORKING_FOLDER: withSlashes(realpathSync.native(".")),
      PROGRAM_FOLDER: withSlashes(realpathSync.native(dirname(programPath))),
      ...localTimeZone(),
      PROCESS: process.pid,
      ...settings,
    }),
    ...Object.entries(process.env).map(([name, value]) => `${name}=${value}`),
  ];
}
