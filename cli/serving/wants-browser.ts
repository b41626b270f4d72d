// Whether `run` shows a program in the browser when no flag says.

import { findCustomSection, GRAPHICS_SECTION } from "../../src/codegen/binary/sections.ts";
import { isTerminal } from "../../src/node-host/streams.ts";
import type { Program } from "../../src/ir/tree/nodes.ts";

/** A program with a console whose output is piped is being used as a command, whatever it draws. */
export function wantsBrowser(module: Uint8Array): boolean {
  const graphics = new TextDecoder().decode(findCustomSection(module, GRAPHICS_SECTION)) as Program["graphics"];
  return graphics === "alone" || (graphics === "with a console" && isTerminal(1));
}
