// The ways for a project to leave the playground: a link, a page and a zip.

import { element } from "../../src/browser-host/page/dom.ts";
import { RUN_SUFFIX, shareLink } from "../address.ts";
import { Compiler } from "../compiler/client.ts";
import { showBuildProblems } from "../panels/problems.ts";
import type { Project } from "../projects/project.ts";
import { zipOf } from "../projects/zip.ts";
import { buttonRow, closingFirst, openDialog } from "../widgets/dialog.ts";
import { button, counted, download, formatSize, someOf } from "../widgets/dom.ts";
import { messageOf, toast } from "../widgets/toast.ts";
import { workspace } from "../workspace.ts";

/** Many chat and mail programs cut a longer link short. */
const LONGEST_SAFE_LINK = 4000;

const fileNameOf = ({ name }: Project): string => name.replace(/[<>:"|?*\\/\p{Cc}]+/gu, "_");

export function saveZip(): void {
  const { project } = workspace;
  download(`${fileNameOf(project)}.zip`, zipOf(project.files));
}

export async function downloadPage(): Promise<void> {
  const { project } = workspace;
  // An optimized build of a large game takes a while, so it gets a worker of its own, and Run need not wait for it.
  const compiler = new Compiler();
  compiler.onProgress = () => toast("Building the page…");
  compiler.onProgress("");
  const { diagnostics, page } = await compiler.ask(project, "page").finally(() => compiler.close());
  showBuildProblems(project, diagnostics);
  if (!page) throw new Error("The program has errors, so there is no page.");
  const name = `${fileNameOf(project)}.html`;
  download(name, page);
  toast(`Built ${name}, ${formatSize(page.length)}.`);
}

const caveat = (text: string): HTMLElement => element("p", { className: "caveat" }, text);

async function linkSection(project: Project): Promise<Node[]> {
  const { url, leftOut } = await shareLink(project);
  const field = element("input", { value: url, readOnly: true, ariaLabel: "Link", onfocus: () => field.select() });
  const runs = element("input", { type: "checkbox" });
  const copy = Object.assign(button("Copy link", copyLink, "filled"), { autofocus: true });
  async function copyLink(): Promise<void> {
    field.select();
    try {
      await navigator.clipboard.writeText(field.value);
      copy.textContent = "Copied";
    } catch {
      copy.textContent = "Press Ctrl+C";
    }
  }
  runs.onchange = () => {
    field.value = url + (runs.checked ? RUN_SUFFIX : "");
    copy.textContent = "Copy link";
  };
  const isLocal = location.protocol === "file:" || /^(127\.0\.0\.1|localhost)$/.test(location.hostname);
  const caveats = [
    leftOut.length > 0 && `A link holds only text, so it lacks ${someOf(leftOut)}. A page or a zip has them.`,
    url.length > LONGEST_SAFE_LINK &&
      `This link has ${counted(url.length, "character")}, and some chat programs would cut it.`,
    isLocal && "This playground is on your own computer, so the link works only where one runs at the same address.",
  ];
  return [
    element("p", {}, "The link itself holds the program. Nothing is uploaded."),
    element("div", { className: "link-row" }, field, copy),
    element("label", {}, runs, " Open straight into the running program"),
    ...caveats.flatMap((text) => (text ? caveat(text) : [])),
  ];
}

export async function share(): Promise<void> {
  const link = await linkSection(workspace.project).catch((error: unknown) => [caveat(messageOf(error))]);
  openDialog("Share", [
    ...link,
    element("h3", {}, "As a file"),
    element("p", {}, "A page is one HTML file that plays in any browser. A zip has the source and all its files."),
    buttonRow(
      button("Save as a zip", closingFirst(saveZip), "outlined"),
      button("Download as a page", closingFirst(downloadPage), "outlined"),
    ),
  ]);
}
