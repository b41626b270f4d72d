// Reads the files and folders that the user drops on a run.

import type { Contents } from "../../host/memory-files.ts";

interface DropListener {
  dropped(files: Map<string, Contents>): void;
  unreadable(name: string): void;
}

const bytesOf = async (file: File): Promise<Uint8Array> => new Uint8Array(await file.arrayBuffer());

async function addEntry(files: Map<string, Contents>, entry: FileSystemEntry): Promise<void> {
  const path = entry.fullPath.slice(1);
  if (entry.isFile) {
    const file = await new Promise<File>((...settle) => (entry as FileSystemFileEntry).file(...settle));
    return void files.set(path, await bytesOf(file));
  }
  files.set(path, "folder");
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const nextBatch = (): Promise<FileSystemEntry[]> => new Promise((...settle) => reader.readEntries(...settle));
  for (let batch = await nextBatch(); batch.length > 0; batch = await nextBatch())
    for (const inner of batch) await addEntry(files, inner);
}

async function readDrop({ items }: DataTransfer, listener: DropListener): Promise<void> {
  // The browser empties the list once the event is over.
  const dropped = Array.from(items, (item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  const files = new Map<string, Contents>();
  for (const { entry, file } of dropped) {
    try {
      if (entry?.isDirectory) await addEntry(files, entry);
      else if (file) files.set(file.name, await bytesOf(file));
    } catch {
      // Chromium lets no page on file:// look inside a folder.
      listener.unreadable(file?.name ?? "A folder");
    }
  }
  if (files.size > 0) listener.dropped(files);
}

export class DropTarget {
  accepts = false;

  constructor(root: HTMLElement, listener: DropListener, signal: AbortSignal) {
    const handle = (event: DragEvent): void => {
      const transfer = event.dataTransfer;
      if (!transfer?.types.includes("Files") || event.target instanceof HTMLInputElement) return;
      // Even an unwanted file must not reach the browser, which would leave the program to show it.
      event.preventDefault();
      transfer.dropEffect = this.accepts ? "copy" : "none";
      if (event.type === "drop" && this.accepts) void readDrop(transfer, listener);
    };
    for (const type of ["dragenter", "dragover", "drop"] as const) root.addEventListener(type, handle, { signal });
  }
}
