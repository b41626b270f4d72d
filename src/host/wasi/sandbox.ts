// Keeps a program inside its granted folders. A path is walked one part at a time, with each link replaced by
// its target, so the place that is checked is the place that is then used, whether or not it exists yet.

import { SystemError } from "./errno.ts";
import type { FileKind, FileSystem, Grant, Path } from "./platform.ts";

const MOST_LINKS = 40;
const WINDOWS_SHARES = "/UNC/";

function parentOf(path: Path): Path {
  return path.slice(0, path.lastIndexOf("/")) || "/";
}

function childOf(folder: Path, name: string): Path {
  return folder === "/" ? `/${name}` : `${folder}/${name}`;
}

export class Sandbox {
  constructor(
    private readonly files: FileSystem,
    private readonly grants: Grant[],
  ) {}

  private contains(path: Path): boolean {
    return this.grants.some(({ realPath }) => path === realPath || path.startsWith(childOf(realPath, "")));
  }

  /** What the path is, as far as the walk may know. */
  private kindOf(path: Path): FileKind | undefined {
    if (!this.contains(path)) {
      // A real path leads only through folders. Some of them cannot be looked at, such as the server of a share.
      if (this.grants.some(({ realPath }) => realPath.startsWith(childOf(path, "")))) return "folder";
      // Merely looking at a share would make Windows sign in to its server.
      if (path.startsWith(WINDOWS_SHARES)) throw new SystemError("ENOTCAPABLE");
    }
    return this.files.status(path)?.kind;
  }

  /** The real path of `relative`, which starts from the real folder `base`. */
  resolve(base: Path, relative: string, followLastLink: boolean): Path {
    if (relative.includes("\0")) throw new SystemError("EINVAL");
    if (relative.startsWith("/")) throw new SystemError("ENOTCAPABLE");
    // The base is walked too, since the program may have put a link in its place.
    const remaining = `${base}/${relative}`.split("/").reverse();
    let reached = "/";
    let links = 0;
    try {
      for (let part = remaining.pop(); part !== undefined; part = remaining.pop()) {
        if (part === "" || part === ".") continue;
        reached = part === ".." ? parentOf(reached) : childOf(reached, part);
        const isLast = remaining.length === 0;
        if (isLast && !followLastLink) break;
        const kind = this.kindOf(reached);
        if (kind === "link") {
          if (++links > MOST_LINKS) throw new SystemError("ELOOP");
          const target = this.files.readLink(reached);
          remaining.push(...target.split("/").reverse());
          reached = target.startsWith("/") ? "/" : parentOf(reached);
        } else if (!isLast && kind !== "folder") {
          throw new SystemError(kind ? "ENOTDIR" : "ENOENT");
        }
      }
    } catch (error) {
      // Outside, even the reason for a failure would tell what is there.
      if (this.contains(reached)) throw error;
    }
    if (!this.contains(reached)) throw new SystemError("ENOTCAPABLE");
    return reached;
  }

  /**
   * Resolves a path that is to be removed or renamed. That changes the parent folder, so a granted folder itself is
   * refused.
   */
  resolveEntry(base: Path, relative: string): Path {
    const path = this.resolve(base, relative, false);
    if (!this.contains(parentOf(path))) throw new SystemError("ENOTCAPABLE");
    return path;
  }
}
