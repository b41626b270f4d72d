// The device that wasm-runtime/services/dialogs.ts talks to. It has the page ask the user.

import type { Device } from "../../host/devices.ts";
import type { MemoryFileSystem } from "../../host/memory-files.ts";
import { type Reply, type Request, requestDevice } from "../../host/requests.ts";
import { bytesToText, textToUnicode, unicodeToText } from "../../source/encoding.ts";
import { type DialogAnswer, type Post, USER_FOLDER } from "../messages.ts";

/** The type of the field, for each of the runtime's kinds of dialog. */
const FIELDS = ["text", "password", "file", "text", "text", "color"];
const [OPEN_FILE, SAVE_FILE] = [2, 3];

export class Dialogs {
  readonly device: Device = requestDevice((request) => this.ask(request));
  /** Called with the page's answer to the open dialog. */
  answer?: (answer: DialogAnswer) => void;

  /** With no `files`, the program has a real disk, and the user types paths on that. */
  constructor(
    private readonly post: Post,
    private readonly files?: MemoryFileSystem,
  ) {}

  private pathFor(what: number, { text, bytes }: DialogAnswer): string {
    const { files } = this;
    if (!files || !text || (what !== OPEN_FILE && what !== SAVE_FILE)) return text;
    const path = `${USER_FOLDER}/${text.replace(/^.*[\\/]/, "")}`;
    files.provide(USER_FOLDER, "folder");
    if (bytes) files.provide(unicodeToText(path), bytes);
    return path;
  }

  private async ask({ what, bytes }: Request): Promise<Reply> {
    const field = what === OPEN_FILE && !this.files ? "text" : FIELDS[what];
    this.post({ kind: "dialog", texts: [field, ...bytesToText(bytes).split("\0").map(textToUnicode)] });
    const answer = await new Promise<DialogAnswer>((resolve) => (this.answer = resolve));
    return { bytes: new TextEncoder().encode(this.pathFor(what, answer)) };
  }
}
