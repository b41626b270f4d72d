// Between the protocol's URIs and the service's paths.

import { URI } from "vscode-uri";
import { besideFile } from "../../src/source/files.ts";

/** Undefined if the URI is not a file's. A drive becomes `c:/`, and a share `//server/share`. */
export function pathOfFile(uri: string): string | undefined {
  const { scheme, authority, path } = URI.parse(uri);
  if (scheme !== "file") return undefined;
  return authority && authority !== "localhost" ? `//${authority}${path}` : path.replace(/^\/(?=[a-z]:)/i, "");
}

export class Uris {
  /** An editor knows a file by the very URI that it opened, and `c%3A` and `C:` are both in use. */
  private readonly opened = new Map<string, string>();

  /** `root` is the folder that relative paths start from. */
  constructor(private readonly root: string) {}

  /** A text that is in no file, such as a new one, counts as a file of the root folder. */
  pathOf(uri: string): string {
    return pathOfFile(uri) ?? besideFile(`${this.root}/`, encodeURIComponent(uri));
  }

  noteOpened(uri: string): void {
    this.opened.set(this.pathOf(uri), uri);
  }

  uriOf(path: string): string {
    return this.opened.get(path) ?? URI.file(besideFile(`${this.root}/`, path)).toString();
  }
}
