// Between Windows's paths and those of the WASI layer, which have one root: C:\games is /C:/games there, and
// \\server\share\games is /UNC/server/share/games. wasm-runtime/io/files/windows-names.ts does the same for a program.

import { SystemError } from "../../host/wasi/errno.ts";
import type { Path } from "../../host/wasi/platform.ts";

/** A backslash would be a separator that the sandbox has not seen, and a colon names a drive or a hidden stream. */
const FORBIDDEN_SIGN = /[\\:*?"<>|]|[^ -\uffff]/;
/** These name devices in every folder, and with any extension. */
const DEVICE = /^(CON|PRN|AUX|NUL|CONIN\$|CONOUT\$|(COM|LPT)[\d¹²³]) *(\.|$)/i;
const ROOT = /^\/(?:([A-Za-z]:)|UNC\/([^/]+)\/([^/]+))(?=\/|$)/;
export const NULL_DEVICE = "\\\\.\\NUL";

/** Converts a Windows path, which must be absolute with no `.` or `..`. The result has no final slash. */
export function fromWindowsPath(absolute: string): string {
  return absolute
    .replaceAll("\\", "/")
    .replace(/^\/\/[?.]\/(?=[a-z]:)/i, "")
    .replace(/^\/\/(\?\/UNC\/)?/i, "/UNC/")
    .replace(/^[a-z]:/i, (drive) => `/${drive.toUpperCase()}`)
    .replace(/\/$/, "");
}

/** Bytes that are not UTF-8 are taken as QB64-PE takes them on a Western Windows. */
function decodeName(bytes: string): string {
  const buffer = Buffer.from(bytes, "latin1");
  const text = buffer.toString();
  return Buffer.from(text).equals(buffer) ? text : new TextDecoder("windows-1252").decode(buffer, { stream: true });
}

/** Windows drops a name's final dots and spaces. Node does not, and would make a file that Explorer cannot remove. */
function toWindowsName(bytes: string): string {
  const name = decodeName(bytes).replace(/(?<![. ])[. ]+$/, "");
  if (name === "" || FORBIDDEN_SIGN.test(name) || DEVICE.test(name)) throw new SystemError("EINVAL");
  return name;
}

/** Throws for a path that Windows would not take as the plain name of a file. NUL is the one device allowed. */
export function toWindowsPath(path: Path): string {
  const [root, drive, ...share] = ROOT.exec(path) ?? [];
  if (root === undefined) throw new SystemError("ENOENT");
  const parts = path.slice(root.length).split("/").filter(Boolean);
  if (parts.at(-1)?.toUpperCase() === "NUL") return NULL_DEVICE;
  return `${drive ?? `\\\\${share.map(toWindowsName).join("\\")}`}\\${parts.map(toWindowsName).join("\\")}`;
}
