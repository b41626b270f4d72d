// Times a built page in Chromium, from the start of its worker to the end of its program.

import type { Browser } from "playwright-core";
import type { FromWorker, ToWorker } from "../../src/browser-host/messages.ts";
import { launchChromium } from "../../src/node-host/chromium.ts";
import { Failure } from "../failure.ts";
import { type Timing, tooSlow } from "./commands.ts";

type Outcome = Timing & { stderr: string; status: number };
type Watched = typeof globalThis & { outcome: Promise<Outcome> };

/** Runs in the page, before its own script. */
function watchWorker(args: string[]): void {
  const { postMessage } = Worker.prototype;
  (globalThis as Watched).outcome = new Promise((resolve) => {
    Worker.prototype.postMessage = function (this: Worker, message: ToWorker) {
      if (message.kind === "start") {
        message.job.args.push(...args);
        const printed = { stdout: "", stderr: "" };
        const start = performance.now();
        this.addEventListener("message", ({ data }: MessageEvent<FromWorker>) => {
          if (data.kind === "stdout" || data.kind === "stderr") printed[data.kind] += data.text;
          if (data.kind === "ended")
            resolve({ ...printed, status: data.status, milliseconds: performance.now() - start });
        });
      }
      postMessage.call(this, message);
    };
  });
}

export class PageTimer {
  private browser?: Browser;

  constructor(private readonly chromium: string) {}

  /** Each run has a fresh profile, so it starts with no compiled code and no saved files. */
  async time(address: string, args: string[], seconds = 600): Promise<Timing> {
    this.browser ??= await launchChromium(this.chromium).catch((error: Error) => {
      throw new Failure(`${this.chromium} did not start: ${error.message.split("\n")[0]}`);
    });
    const context = await this.browser.newContext();
    let alarm: NodeJS.Timeout | undefined;
    try {
      await context.addInitScript(watchWorker, args);
      const page = await context.newPage();
      await page.goto(address);
      const { status, stderr, ...timing } = await Promise.race([
        page.evaluate(() => (globalThis as Watched).outcome),
        new Promise<never>((_resolve, reject) => (alarm = setTimeout(() => reject(tooSlow(seconds)), seconds * 1000))),
      ]);
      if (status !== 0) throw new Failure(`it ended with code ${status}\n${stderr}`.trimEnd());
      return timing;
    } finally {
      clearTimeout(alarm);
      await context.close();
    }
  }

  async close(): Promise<void> {
    await this.browser?.close();
  }
}
