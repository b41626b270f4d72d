// Gathers a program's C headers and the files that they include. The C++ compiler sees only these copies.

import { bytesToText, textToBytes, unicodeToText } from "../../../source/encoding.ts";
import { besideFile, type FoundFile, normalizePath } from "../../../source/files.ts";
import { MOST_SOURCE_BYTES } from "../../../source/limits.ts";
import type { LoadedSource } from "../../../source/load.ts";

const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*"([^"\r\n]+)"/gm;
const BYTE_ORDER_MARK = /^\xef\xbb\xbf/;

/** A C string literal that holds these bytes. */
export const quoted = (bytes: string): string =>
  `"${bytes.replace(/[^ -~]|["\\]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`)}"`;

const refusal = (path: string): string => `#error ${quoted(unicodeToText(`${path} is outside the program's folders`))}`;

export class HeaderSources {
  /** The bytes of each header, by the name that the copies include it by. */
  readonly copies: Record<string, Uint8Array> = {};
  private readonly names = new Map<string, string>();
  private readonly folders: string[];

  constructor(private readonly source: LoadedSource) {
    const { library } = source.search;
    const folders = source.files.map(({ name }) => besideFile(name, ".") || ".");
    this.folders = [...new Set(library ? [...folders, library] : folders)].map((folder) =>
      this.resolve(folder).replace(/\/?$/, "/"),
    );
  }

  /** The line of C that includes the file. */
  include({ path, bytes }: FoundFile): string {
    if (!this.isInside(path)) return refusal(path);
    const whole = this.resolve(path);
    let name = this.names.get(whole);
    if (!name) {
      this.names.set(whole, (name = `header-${this.names.size}.h`));
      const text = bytesToText(bytes)
        .replace(BYTE_ORDER_MARK, "")
        .replace(INCLUDE, (line, included: string) => this.includeFrom(path, included) ?? line);
      this.copies[name] = textToBytes(`#line 1 ${quoted(unicodeToText(path))}\n${text}\n`);
    }
    return `#include "${name}"`;
  }

  /**
   * Copies a file that a header includes. Undefined if the program has no such file, which leaves it to the C library.
   */
  private includeFrom(includer: string, name: string): string | undefined {
    const { finder, entry } = this.source.search;
    const paths = [besideFile(includer, name), besideFile(entry, name)];
    const found = finder.find(
      paths.filter((path) => this.isInside(path)),
      MOST_SOURCE_BYTES,
    );
    if (found) return this.include(found);
    return this.isInside(paths[0]) ? undefined : refusal(paths[0]);
  }

  private isInside(path: string): boolean {
    const whole = this.resolve(path);
    return this.folders.some((folder) => whole.startsWith(folder));
  }

  /** The whole path, with links followed as far as it exists. */
  private resolve(path: string): string {
    const { workingFolder = "/working-folder" } = this.source.search;
    const real = this.source.realPath?.(path);
    const [, folder, leaf] = /^(.*\/)?([^/]+)\/?$/.exec(path) ?? [];
    if (real || !leaf || path === ".") return normalizePath(real ?? besideFile(`${workingFolder}/`, path));
    return normalizePath(`${this.resolve(folder ?? ".").replace(/\/$/, "")}/${leaf}`);
  }
}
