// Whose saved files a run uses. Each owner has a database of its own, and a program can reach no other.

import { databaseOf } from "../../src/browser-host/page/saved-files.ts";
import type { Project } from "./project.ts";

/** Where the open project came from. Only the visitor's own are stored. */
export type Origin = "own" | "example" | "link";

export const projectOwner = (id: string): string => `playground-project:${id}`;

/** Before it had projects, the playground kept a program's saved files under the path of its main file. */
export const formerOwnerOf = (entry: string): string => `playground:${entry}`;

/** A link holds a stranger's program. It has no owner, so its files last only for the run. */
export function ownerOf({ id, example }: Project, origin: Origin): string | undefined {
  return { own: projectOwner(id), example: `playground-example:${example}`, link: undefined }[origin];
}

export async function hasSaves(owner: string): Promise<boolean> {
  try {
    return (await indexedDB.databases()).some(({ name }) => name === databaseOf(owner));
  } catch {
    // The browser allows no storage.
    return false;
  }
}

export const deleteSaves = (owner: string): void => void indexedDB.deleteDatabase(databaseOf(owner));
