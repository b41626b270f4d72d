// A page's HOME. Programs keep their settings below it, and some cannot start without one.

import { USER_FOLDER } from "../messages.ts";

/**
 * Without HOME, `ENVIRON$("HOME") + "/save.dat"` is a file in the root. A page that has saved files there goes on
 * without one, so that its program still finds them.
 */
export function homeVariables(savedPaths: string[], programFolder: string): string[] {
  const usualFolders = [programFolder, USER_FOLDER, "/tmp"];
  const isUsual = (path: string): boolean => usualFolders.some((folder) => `${path}/`.startsWith(`${folder}/`));
  return savedPaths.every(isUsual) ? [`HOME=${programFolder}`] : [];
}
