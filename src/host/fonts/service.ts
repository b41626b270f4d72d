// Makes packs for a running program, which asks through a descriptor: see wasm-runtime/fonts/finding.ts.
//
//   request  | whether a name follows, and not a file's contents: i32 | face: i32 | the name or the contents |
//   reply    | size: i32, which is 0 on failure | pack |

import type { Fontkit } from "../../fonts/face.ts";
import type { FontFinder } from "../../fonts/finder.ts";
import { makePack } from "../../fonts/pack.ts";
import type { Device } from "../devices.ts";
import { Unread, withLength } from "../unread-bytes.ts";

const HEADER_SIZE = 8;

export class FontService implements Device {
  private request: Uint8Array[] = [];
  private readonly reply = new Unread();
  private readonly notices = new Set<string>();

  constructor(
    private readonly loadFontkit: () => Fontkit,
    private readonly findFont: FontFinder,
    private readonly notify: (notice: string) => void,
  ) {}

  write(source: Uint8Array): void {
    this.request.push(source.slice());
  }

  read(target: Uint8Array): number {
    if (this.request.length > 0) this.answer();
    return this.reply.moveInto(target);
  }

  private contentsOf(name: Uint8Array): Uint8Array | undefined {
    const { bytes, notice } = this.findFont(new TextDecoder().decode(name)) ?? {};
    if (notice && !this.notices.has(notice)) {
      this.notices.add(notice);
      this.notify(notice);
    }
    return bytes;
  }

  private answer(): void {
    const [header, subject = new Uint8Array()] = this.request.splice(0);
    const [isName, face] = header.length === HEADER_SIZE ? new Int32Array(header.buffer) : [];
    const file = isName ? this.contentsOf(subject) : subject;
    this.reply.bytes = withLength((file && makePack(this.loadFontkit(), file, face)) ?? []);
  }
}
