// Running and debugging, through `qbwasm dap`, with or without a launch.json.

import { basename } from "node:path";
import {
  commands,
  debug,
  DebugAdapterExecutable,
  type DebugConfiguration,
  type DebugSessionCustomEvent,
  type Disposable,
  env,
  UIKind,
  Uri,
  workspace,
} from "vscode";
import { programSettings, qbwasm } from "./compiler.ts";
import { findProgram } from "./program.ts";
import type { Server } from "./server.ts";

const TYPE = "qbwasm";

/** With no launch.json, the configuration is empty but for `noDebug`. */
async function complete(server: Server, given: Partial<DebugConfiguration>): Promise<DebugConfiguration | undefined> {
  const program: string | undefined = given.program ?? (await findProgram(server))?.fsPath;
  if (!program) return undefined;
  return {
    type: TYPE,
    request: "launch",
    name: basename(program),
    internalConsoleOptions: "openOnSessionStart",
    ...programSettings(),
    ...given,
    program,
    // The adapter may be on another machine than the user's browser, so the editor opens the page in its place.
    open: false,
    editorOpens: given.editorOpens ?? given.open ?? true,
  };
}

/** An editor in a browser reaches the page through a proxy, and code-server drops the path when it maps an address. */
async function addressForUser(page: Uri): Promise<Uri> {
  if (env.uiKind !== UIKind.Web) return page;
  const proxy = await env.asExternalUri(page.with({ path: "/" }));
  return proxy.with({ path: proxy.path.replace(/\/$/, "") + page.path });
}

async function openPage({ session, event, body }: DebugSessionCustomEvent): Promise<void> {
  if (session.type === TYPE && event === "qbwasm.page" && session.configuration.editorOpens)
    await env.openExternal(await addressForUser(Uri.parse(body.url)));
}

async function launch(server: Server, file: Uri | undefined, noDebug: boolean): Promise<void> {
  const program = await findProgram(server, file);
  if (!program) return;
  const configuration = { type: TYPE, request: "launch", name: basename(program.fsPath), program: program.fsPath };
  await debug.startDebugging(workspace.getWorkspaceFolder(program), configuration, { noDebug });
}

export function registerDebugging(server: Server): Disposable[] {
  const { command, args, options } = qbwasm("dap");
  return [
    debug.registerDebugConfigurationProvider(TYPE, {
      resolveDebugConfiguration: (_folder, given) => complete(server, given),
    }),
    debug.registerDebugAdapterDescriptorFactory(TYPE, {
      // A relative `program` or `cwd` in a launch.json starts from the project's folder.
      createDebugAdapterDescriptor: ({ workspaceFolder }) =>
        new DebugAdapterExecutable(command, args, { ...options, cwd: workspaceFolder?.uri.fsPath }),
    }),
    debug.onDidReceiveDebugSessionCustomEvent(openPage),
    commands.registerCommand("qbwasm.run", (file?: Uri) => launch(server, file, true)),
    commands.registerCommand("qbwasm.debug", (file?: Uri) => launch(server, file, false)),
  ];
}
