// The command that builds a program into a web page.

import { spawn } from "node:child_process";
import { basename, dirname } from "node:path";
import {
  type CancellationToken,
  commands,
  type Disposable,
  env,
  type OutputChannel,
  ProgressLocation,
  Uri,
  window,
} from "vscode";
import { programFlags, qbwasm } from "./compiler.ts";
import { findProgram } from "./program.ts";
import type { Server } from "./server.ts";

/** Resolves to the exit code, which is null if the user cancelled. */
function build(
  program: Uri,
  page: Uri,
  output: OutputChannel,
  cancellation: CancellationToken,
): Promise<number | null> {
  const { command, args, options } = qbwasm("build", program.fsPath, `--output=${page.fsPath}`, ...programFlags());
  const child = spawn(command, args, { ...options, cwd: dirname(program.fsPath), stdio: ["ignore", "pipe", "pipe"] });
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding("utf8").on("data", (text) => output.append(text));
  cancellation.onCancellationRequested(() => child.kill());
  return new Promise((resolve, reject) => {
    child.on("error", reject).on("close", (code) => resolve(cancellation.isCancellationRequested ? null : (code ?? 1)));
  });
}

async function announce(page: Uri): Promise<void> {
  // The user's browser cannot open a file on a remote machine.
  const choices = page.path.endsWith(".html") && !env.remoteName ? ["Open"] : [];
  if (await window.showInformationMessage(`Built ${basename(page.fsPath)}.`, ...choices)) await env.openExternal(page);
}

async function buildPage(server: Server, output: OutputChannel, file?: Uri): Promise<void> {
  const program = await findProgram(server, file);
  if (!program) return;
  const chosen = await window.showSaveDialog({
    title: "Build Web Page",
    defaultUri: Uri.file(program.fsPath.replace(/(\.\w+)?$/, ".html")),
    filters: { "Web page": ["html"], "Zip for itch.io": ["zip"] },
  });
  if (!chosen) return;
  // Under any other name, the compiler would write a module.
  const page = /\.(html|zip)$/i.test(chosen.path) ? chosen : Uri.file(`${chosen.fsPath}.html`);
  output.clear();
  output.show(true);
  const title = `Building ${basename(page.fsPath)}`;
  const status = await window.withProgress(
    { location: ProgressLocation.Notification, title, cancellable: true },
    (_progress, cancellation) => build(program, page, output, cancellation),
  );
  if (status === 0) void announce(page);
  else if (status !== null) void window.showErrorMessage("The page was not built. The Output panel says why.");
}

export function registerBuilding(server: Server): Disposable[] {
  const output = window.createOutputChannel("QB64 Build");
  return [output, commands.registerCommand("qbwasm.buildPage", (file?: Uri) => buildPage(server, output, file))];
}
