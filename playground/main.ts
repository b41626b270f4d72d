// Starts the playground. docs/playground.md says how its parts fit together.

import { mountDrops } from "./actions/importing.ts";
import { followAddress } from "./address.ts";
import { mountCommands } from "./commands.ts";
import { mountDebugger } from "./debugger/panel.ts";
import { breakpoints } from "./editor/breakpoints.ts";
import { completion } from "./editor/completion.ts";
import { editor } from "./editor/editor.ts";
import { names } from "./editor/names.ts";
import { signatureHelp } from "./editor/signature-help.ts";
import { mountFileTree } from "./panels/file-tree.ts";
import { mountLayout } from "./panels/layout.ts";
import { mountNotices } from "./panels/notices.ts";
import { mountOutline } from "./panels/outline.ts";
import { mountPreview } from "./panels/preview.ts";
import { mountProblems } from "./panels/problems.ts";
import { mountTabs } from "./panels/tabs.ts";
import { runner } from "./runner.ts";
import { complain, reporting } from "./widgets/toast.ts";
import { workspace } from "./workspace.ts";

/** This waits for the compiler, so that the browser does not fetch its files twice at once. */
async function prepareForOffline(): Promise<void> {
  await runner.builder.warmUp();
  // A browser has service workers only over HTTPS and on loopback, and may refuse them. All else works without.
  if (location.protocol !== "file:") await navigator.serviceWorker?.register("offline.js").catch(console.warn);
}

const sendBreakpoints = reporting(() => runner.sendBreakpoints(workspace.project.shown));

// A stored project or a link may take a while to open, and until then there is nothing for the controls to act on.
workspace.watch((_project, before) => {
  if (!before) document.querySelectorAll("header, main").forEach((part) => part.removeAttribute("inert"));
});
mountCommands();
mountLayout();
// The panels that follow the editor rely on it to show the project's file by the time that they hear of a change.
editor.mount([completion, signatureHelp, names, breakpoints(sendBreakpoints)]);
mountPreview();
mountFileTree();
mountTabs();
mountNotices();
mountOutline();
mountProblems();
mountDrops();
mountDebugger();
runner.mount();
followAddress().then(prepareForOffline).catch(complain);
