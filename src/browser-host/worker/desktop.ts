// The device that wasm-runtime/host/desktop.ts talks to. It answers from its copy of the facts, or asks the page.

import { bytesToText, textToUnicode } from "../../source/encoding.ts";
import type { Device } from "../../host/devices.ts";
import { Unread, withLength } from "../../host/unread-bytes.ts";
import type { Facts, Post, Requests } from "../messages.ts";

export class Desktop implements Device {
  private readonly reply = new Unread();

  constructor(
    private readonly post: Post,
    readonly facts: Facts,
  ) {}

  answer(value: string | number | Uint8Array): void {
    this.reply.bytes = withLength(value instanceof Uint8Array ? value : new TextEncoder().encode(String(value)));
  }

  write(request: Uint8Array): void {
    const [word, ...args] = bytesToText(request).split("\0");
    if (word in this.facts) return this.answer(this.facts[word as keyof Facts]);
    // The program may read this back before the page has heard of it.
    if (word === "fullScreen") this.facts.fullScreenMethod = Number(args[0]);
    this.post({ kind: "request", word: word as keyof Requests, args: args.map(textToUnicode) });
  }

  read(target: Uint8Array): number {
    return this.reply.moveInto(target);
  }
}
