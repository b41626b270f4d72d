// What the command line's web servers share: they listen on loopback alone, and open the user's browser.

import { once } from "node:events";
import type { IncomingMessage, Server } from "node:http";
import type { AddressInfo } from "node:net";
import { Failure, fileFailure } from "../failure.ts";

export const LOOPBACK = "127.0.0.1";
const LAST_PORT = 65535;

export function checkPort(port: number): void {
  if (!(Number.isInteger(port) && port >= 0 && port <= LAST_PORT))
    throw new Failure(`--port needs a whole number, up to ${LAST_PORT}`, 2);
}

/** Port 0 is any free one. Returns the server's origin. */
export async function listenOnLoopback(server: Server, port: number): Promise<string> {
  await once(server.listen(port, LOOPBACK), "listening").catch((error: unknown) => {
    throw fileFailure("listen on", `port ${port}`, error);
  });
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}`;
}

/** Another site could get in by pointing a name of its own at this machine, so only the machine's own names count. */
export const isForOwnHost = ({ headers }: IncomingMessage): boolean =>
  /^(127\.0\.0\.1|localhost)(:\d+)?$/.test(headers.host ?? "");

export async function openBrowser(url: string): Promise<void> {
  const { default: open } = await import("open");
  // If no browser opens, the user still has the address, which has been printed.
  await open(url).catch(() => {});
}
