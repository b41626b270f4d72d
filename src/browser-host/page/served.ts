// The script of the page that `qbwasm run` serves. It runs each build that cli/serving/server.ts announces.

import type { DebuggerLink } from "../../debug/protocol.ts";
import { element } from "./dom.ts";
import { PageRun } from "./run.ts";

/** What the server announces after each build. A build with errors has no module. */
export interface BuildNews {
  args: string[];
  allowJs: boolean;
  errors?: string;
  /** A debug adapter serves the page, and its server lasts for one run. */
  hasAdapter?: boolean;
}

export type RunNews = { stderr: string } | { status: number } | { started: true } | { debugger: string };

const ERROR_STYLE = "margin:0;padding:16px;font:15px/1.4 ui-monospace,monospace;white-space:pre-wrap;color:#fbb";

const container = document.querySelector("main")!;
const address = (name: string): string => new URL(`${name}?tab=${tab}`, location.href).href;
const tab = crypto.randomUUID();
let current = new AbortController();
let lastReport: Promise<unknown> = Promise.resolve();

function report(news: RunNews): void {
  const send = (): Promise<unknown> => fetch(address("report"), { method: "POST", body: JSON.stringify(news) });
  lastReport = lastReport.then(send).catch(() => {});
}

/** The adapter's messages come as events of the server, and the answers go back as reports. */
let toAgent: ((text: string) => void) | undefined;
const adapter: DebuggerLink = {
  connect(send) {
    toAgent = send;
    report({ started: true });
  },
  receive: (text) => report({ debugger: text }),
  disconnect: () => (toAgent = undefined),
};

function showErrors(text: string): void {
  const box = element("pre", { role: "alert" }, text);
  box.style.cssText = ERROR_STYLE;
  container.replaceChildren(box);
}

async function runBuild(news: BuildNews): Promise<void> {
  current.abort();
  const { signal } = (current = new AbortController());
  if (news.errors) return showErrors(news.errors);
  const response = await fetch(address("module"));
  const module = new Uint8Array(await response.arrayBuffer());
  const parts = await (await fetch(address("parts"))).json();
  if (signal.aborted) return;
  const run = new PageRun(module, {
    container,
    parts,
    args: news.args,
    allowJs: news.allowJs,
    machine: address("machine"),
    debugger: news.hasAdapter ? adapter : undefined,
    signal,
    onTitle: (title) => (document.title = title),
    onOutput: (stream, text) => stream === "stderr" && report({ stderr: text }),
  });
  run.takeKeyboard();
  const status = await run.ended;
  if (signal.aborted) return;
  report({ status });
  if (!news.hasAdapter) run.offerAgain(() => start(news));
}

function start(news: BuildNews): void {
  runBuild(news).catch((error: Error) => showErrors(`The program cannot be fetched from qbwasm: ${error.message}`));
}

const builds = new EventSource(address("builds"));
builds.onmessage = ({ data }) => start(JSON.parse(data));
builds.addEventListener("debugger", ({ data }) => toAgent?.(JSON.parse(data)));
// `qbwasm run` has ended. A new one would have another address, so there is no point in reconnecting.
builds.onerror = () => {
  builds.close();
  if (toAgent) current.abort();
};
