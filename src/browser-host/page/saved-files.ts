// Keeps the files that a program writes, in an IndexedDB database of its own. docs/publishing.md gives the format.

import type { Contents, FileChanges } from "../../host/memory-files.ts";

/** The database's version. A later format must migrate this one in `onupgradeneeded`. */
const FORMAT_VERSION = 1;
const STORE = "files";
/** Starts the key that records an owner whose files have been taken over. Every other key is a path. */
const ADOPTED = "adopted:";

export const databaseOf = (owner: string): string => `qbwasm:${owner}`;

export function outcomeOf<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

export class SavedFiles {
  private constructor(private readonly database: IDBDatabase) {
    // Otherwise this tab would hold up a newer page's migration.
    database.onversionchange = () => database.close();
  }

  static async open(owner: string): Promise<SavedFiles> {
    const request = indexedDB.open(databaseOf(owner), FORMAT_VERSION);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    return new SavedFiles(await outcomeOf(request));
  }

  /** Reads another owner's saved files. If it has no database, the result is empty and none is created. */
  private static async filesOf(owner: string): Promise<Map<string, Contents>> {
    const request = indexedDB.open(databaseOf(owner));
    request.onupgradeneeded = () => request.transaction!.abort();
    const database = await outcomeOf(request).catch(() => undefined);
    if (!database) return new Map();
    return new SavedFiles(database).read().finally(() => database.close());
  }

  /**
   * Copies another owner's files, where these have none of that name. It does so only once, or a file that the
   * program has since deleted would come back. The other owner keeps them.
   */
  async adopt(owner: string): Promise<void> {
    const keys = new Set(await outcomeOf(this.database.transaction(STORE).objectStore(STORE).getAllKeys()));
    if (keys.has(ADOPTED + owner)) return;
    const files = await SavedFiles.filesOf(owner);
    const missing = [...files].filter(([path]) => !keys.has(path));
    if (files.size > 0) await this.write(new Map([...missing, [ADOPTED + owner, new Uint8Array()]]));
  }

  async read(): Promise<Map<string, Contents>> {
    const store = this.database.transaction(STORE).objectStore(STORE);
    const [keys, contents] = await Promise.all([outcomeOf(store.getAllKeys()), outcomeOf(store.getAll())]);
    const entries = keys.map((key, index): [string, Contents] => [key as string, contents[index]]);
    return new Map(entries.filter(([key]) => !key.startsWith(ADOPTED)));
  }

  /** Saves the changes in one transaction, so that all are kept or none is. */
  write(changes: FileChanges): Promise<void> {
    return new Promise((resolve, reject) => {
      const transaction = this.database.transaction(STORE, "readwrite");
      const store = transaction.objectStore(STORE);
      for (const [path, contents] of changes) {
        if (contents === undefined) store.delete(path);
        else store.put(contents, path);
      }
      transaction.oncomplete = () => resolve();
      transaction.onabort = () => reject(transaction.error);
      transaction.commit();
    });
  }
}
