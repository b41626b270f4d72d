// The flags that run a program in the browser.

import type { Argv } from "yargs";
import { Failure } from "../failure.ts";
import { checkPort } from "./loopback.ts";

export interface BrowserFlags {
  browser?: boolean;
  open: boolean;
  port: number;
  watch?: boolean;
}

export function withBrowserFlags<Flags>(yargs: Argv<Flags>): Argv<Flags & BrowserFlags> {
  return yargs
    .option("browser", {
      type: "boolean",
      describe: "Run in the browser; --no-browser runs here",
      defaultDescription: "if it shows graphics",
    })
    .option("watch", { type: "boolean", describe: "Build and run again at each save, at -O0 unless -O2 is given" })
    .option("open", { type: "boolean", default: true, describe: "Open the browser; --no-open only prints the address" })
    .option("port", {
      type: "number",
      default: 0,
      requiresArg: true,
      describe: "Serve on this port of 127.0.0.1",
      defaultDescription: "any free one",
    })
    .group(["browser", "watch", "open", "port"], "Running in the browser:");
}

/**
 * Whether the flags ask for the browser. Undefined leaves it to the program. `staysHere` names any flag that rules the
 * browser out.
 */
export function browserChoice({ browser, watch, port }: BrowserFlags, staysHere?: string): boolean | undefined {
  checkPort(port);
  const wants = watch ? "--watch" : browser && "--browser";
  const refuses = browser === false ? "--no-browser" : staysHere;
  if (wants && refuses) throw new Failure(`${wants} runs the program in the browser, so it takes no ${refuses}`, 2);
  return wants ? true : refuses ? false : undefined;
}
