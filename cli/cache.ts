// Modules that `run` has built, kept so that an unchanged program starts without the compiler.
//
//   entry: | one line of JSON: a digest of each file or folder that was looked at, and of the module | the module |

import { createHash } from "node:crypto";
import { mkdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { cacheFolder } from "../src/node-host/disk.ts";
import type { Files } from "../src/source/files.ts";
import { writeAtomically } from "./disk.ts";

/** A digest of the compiler's own source, put in by the build. */
declare const COMPILER_FINGERPRINT: string;

interface Header {
  compiler: string;
  inputs: Record<string, string>;
  listings: Record<string, string>;
  module: string;
  /** What the build printed, to be shown again at each run. */
  warnings: string;
}

const digest = (contents: Uint8Array | string | undefined): string =>
  contents === undefined ? "absent" : createHash("sha256").update(contents).digest("hex");

export class ModuleCache {
  private readonly path: string;
  private readonly inputs: Record<string, string> = {};
  private readonly listings: Record<string, string> = {};
  /** The compiler must read through these, so that the cache entry records what it depends on. */
  readonly files: Files;

  constructor(
    entry: string,
    options: object,
    private readonly disk: Files,
  ) {
    // The key includes the path as it was typed, since the module's run-time errors name it.
    this.path = join(cacheFolder(), digest(JSON.stringify([resolve("."), entry, options])));
    this.files = {
      ...disk,
      read: (path, most) => {
        const contents = disk.read(path, most);
        this.inputs[path] = digest(contents);
        return contents;
      },
      list: (folder) => {
        const names = disk.list?.(folder);
        this.listings[folder] = digest(names?.join("/"));
        return names;
      },
    };
  }

  find(): { binary: Uint8Array; warnings: string } | undefined {
    try {
      const stored = readFileSync(this.path);
      const split = stored.indexOf("\n");
      const { compiler, inputs, listings, module, warnings }: Header = JSON.parse(stored.toString("utf8", 0, split));
      const binary = stored.subarray(split + 1);
      const unchanged =
        Object.entries(inputs).every(([path, known]) => digest(this.disk.read(path)) === known) &&
        Object.entries(listings).every(([folder, known]) => digest(this.disk.list?.(folder)?.join("/")) === known);
      return compiler === COMPILER_FINGERPRINT && unchanged && digest(binary) === module
        ? { binary, warnings }
        : undefined;
    } catch {
      return undefined; // missing or damaged: build again
    }
  }

  store(binary: Uint8Array, warnings: string): void {
    const { inputs, listings } = this;
    const header: Header = { compiler: COMPILER_FINGERPRINT, inputs, listings, module: digest(binary), warnings };
    try {
      mkdirSync(dirname(this.path), { recursive: true, mode: 0o700 });
      writeAtomically(this.path, Buffer.concat([Buffer.from(`${JSON.stringify(header)}\n`), binary]));
    } catch {
      // The program still runs where the cache cannot be written.
    }
  }
}
