// What a program is told about a Windows machine, besides its environment variables.

import { win32 } from "node:path";
import type { HostSettings } from "../../host/devices.ts";
import { fromWindowsPath } from "./paths.ts";

export type Variables = Record<string, string | undefined>;

/** Windows ignores the letter case of a variable's name. */
export function valueOf(variables: Variables, name: string): string | undefined {
  return Object.entries(variables).find(([each]) => each.toUpperCase() === name.toUpperCase())?.[1] || undefined;
}

function below(variables: Variables, name: string, inner = "."): string | undefined {
  const folder = valueOf(variables, name);
  return folder && win32.join(folder, inner);
}

/** The folders of `_DIR$`, under the names that wasm-runtime/io/system/known-folders.ts asks for. */
export function knownFolders(variables: Variables, exists: (path: string) => boolean): HostSettings {
  const folder = (name: string, inner?: string): string | undefined => below(variables, name, inner);
  // OneDrive's backup moves these folders into its own.
  const movable = (inner: string): string | undefined => {
    const moved = folder("OneDrive", inner);
    return moved && exists(moved) ? moved : folder("USERPROFILE", inner);
  };
  const folders = {
    HOME: folder("USERPROFILE"),
    DESKTOP: movable("Desktop"),
    DOCUMENTS: movable("Documents"),
    PICTURES: movable("Pictures"),
    MUSIC: folder("USERPROFILE", "Music"),
    VIDEOS: folder("USERPROFILE", "Videos"),
    DOWNLOADS: folder("USERPROFILE", "Downloads"),
    APP_DATA: folder("APPDATA"),
    LOCAL_DATA: folder("LOCALAPPDATA"),
    COMMON_DATA: folder("ProgramData"),
    PROGRAMS: folder("ProgramFiles"),
    PROGRAMS_X86: folder("ProgramFiles(x86)") ?? folder("ProgramFiles"),
    TEMP: folder("TMP") ?? folder("TEMP") ?? folder("USERPROFILE"),
    FONTS: folder("SystemRoot", "Fonts"),
    USER_FONTS: folder("LOCALAPPDATA", "Microsoft\\Windows\\Fonts"),
  };
  return Object.fromEntries(
    Object.entries(folders).flatMap(([kind, path]) => (path ? [[`FOLDER_${kind}`, fromWindowsPath(path)]] : [])),
  );
}

/** Adds HOME and USER, since a portable program usually takes its Linux branch, which reads them. */
export function withUnixNames(variables: Variables): Variables {
  const standIns = { HOME: valueOf(variables, "USERPROFILE"), USER: valueOf(variables, "USERNAME") };
  const missing = Object.entries(standIns).filter(([name, value]) => value && !valueOf(variables, name));
  return { ...variables, ...Object.fromEntries(missing) };
}
