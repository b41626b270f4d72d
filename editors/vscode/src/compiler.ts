// How to start the compiler that is inside the extension.

import { join } from "node:path";
import { workspace } from "vscode";

export const LANGUAGE = "qb64";

export interface Command {
  command: string;
  args: string[];
  options: { env: Record<string, string> };
}

/** It runs on the editor's own Node, so the user needs none. */
export function qbwasm(...args: string[]): Command {
  return {
    command: process.execPath,
    args: [join(__dirname, "compiler", "dist", "start.cjs"), ...args],
    options: { env: { ...(process.env as Record<string, string>), ELECTRON_RUN_AS_NODE: "1" } },
  };
}

/** The settings that decide how a program is read, under the names that a launch gives them. */
export function programSettings(): { library?: string; explicit?: boolean } {
  const settings = workspace.getConfiguration("qbwasm");
  return { library: settings.get<string>("library") || undefined, explicit: settings.get<boolean>("explicit") };
}

/** The same, for a command line. */
export function programFlags(): string[] {
  const { library, explicit } = programSettings();
  return [...(library ? [`--library=${library}`] : []), ...(explicit ? ["--explicit"] : [])];
}
