// Stands in for the editor when the shown file is not text. It shows a picture, and plays a sound.

import { element } from "../../src/browser-host/page/dom.ts";
import { type FileKind, kindOfFile } from "../../src/source/file-kind.ts";
import { leafOf, type ProjectFile } from "../projects/project.ts";
import { isText } from "../projects/text.ts";
import { byId, formatSize } from "../widgets/dom.ts";
import { workspace } from "../workspace.ts";

const ELEMENTS: Partial<Record<FileKind, "img" | "audio">> = {
  ...{ png: "img", jpeg: "img", gif: "img", bmp: "img", webp: "img" },
  ...{ wav: "audio", ogg: "audio", flac: "audio", mp3: "audio" },
};

const pane = byId("preview");
let address = "";

function draw(path: string, { bytes }: ProjectFile): void {
  const caption = element("p", {}, `${leafOf(path)}, ${formatSize(bytes.length)}`);
  const kind = kindOfFile(bytes);
  const tag = kind && ELEMENTS[kind];
  if (!tag) return pane.append(caption, element("p", {}, "This file is not text, but the program can use it."));
  // With this type, a browser would download the bytes if the address were opened, and never take them for a page.
  const src = (address = URL.createObjectURL(new Blob([bytes as BufferSource], { type: "application/octet-stream" })));
  if (tag === "audio") return pane.append(element("audio", { src, controls: true }), caption);
  const picture = element("img", { src, alt: leafOf(path) });
  picture.onload = () => caption.append(`, ${picture.naturalWidth} × ${picture.naturalHeight} pixels`);
  pane.append(picture, caption);
}

export function mountPreview(): void {
  workspace.watch(({ files, shown }, before) => {
    const file = files.get(shown)!;
    if (file === before?.files.get(before.shown) && shown === before.shown) return;
    URL.revokeObjectURL(address);
    pane.replaceChildren();
    pane.hidden = isText(shown, file);
    if (!pane.hidden) draw(shown, file);
  });
}
