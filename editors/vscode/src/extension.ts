// What VS Code calls when a QB64 file is first opened, and when it closes.

import { commands, type ExtensionContext, workspace } from "vscode";
import { registerBuilding } from "./building.ts";
import { registerDebugging } from "./debugging.ts";
import { Server } from "./server.ts";

let running: Server | undefined;

export function activate({ subscriptions }: ExtensionContext): void {
  const server = (running = new Server());
  subscriptions.push(
    ...registerDebugging(server),
    ...registerBuilding(server),
    commands.registerCommand("qbwasm.restartServer", () => server.restart()),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("qbwasm") && server.restart()),
  );
}

export const deactivate = (): Promise<void> | undefined => running?.stop();
