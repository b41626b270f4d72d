// Runs a program in the user's browser, from start to end.

import type { RunNews } from "../../src/browser-host/page/served.ts";
import type { Permissions } from "../../src/node-host/permissions.ts";
import { tell } from "../messages.ts";
import { openBrowser } from "./loopback.ts";
import { type Build, PageServer } from "./server.ts";

export interface ServeOptions extends Permissions {
  args: string[];
  port: number;
  open: boolean;
}

/** A tab that is being reloaded comes back within this many milliseconds. */
export const RELOAD_TIME = 3000;

async function start(server: PageServer, { programPath, port, open }: ServeOptions, ending: string): Promise<void> {
  const url = await server.listen(port);
  tell(`${programPath} is at ${url}\n${ending}\n`);
  if (open) await openBrowser(url);
}

function passOn(news: RunNews): void {
  if ("stderr" in news) tell(news.stderr);
}

/** Serves a module until its tab is closed, so that the last picture stays. Resolves to the program's exit code. */
export function serveOnce(module: Uint8Array, options: ServeOptions): Promise<number> {
  return new Promise((resolve, reject) => {
    let status = 0;
    let closing: NodeJS.Timeout | undefined;
    const server: PageServer = new PageServer({
      ...options,
      onReport: (news) => ("status" in news ? (status = news.status) : passOn(news)),
      onTabs(count) {
        clearTimeout(closing);
        if (count === 0) closing = setTimeout(() => (server.close(), resolve(status)), RELOAD_TIME);
      },
    });
    server.publish({ module });
    start(server, options, "Close its tab, or press Ctrl-C, to stop.").catch(reject);
  });
}

/** Serves each new build of --watch, until the command is interrupted. */
export async function serveEach(builds: AsyncIterable<Build>, options: ServeOptions): Promise<void> {
  const server = new PageServer({ ...options, onReport: passOn, onTabs() {} });
  await start(server, options, "It runs again at each save. Press Ctrl-C to stop.");
  try {
    for await (const build of builds) server.publish(build);
  } finally {
    server.close();
  }
}
