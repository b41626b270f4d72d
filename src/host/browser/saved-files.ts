// Keeps the files that a program writes, in an IndexedDB database of its own. docs/browser.md gives the format.

import type { Contents, FileChanges } from "../memory-files.ts";

/** The database's version. A later format must migrate this one in `onupgradeneeded`. */
const FORMAT_VERSION = 1;
const STORE = "files";

function outcomeOf<Result>(request: IDBRequest<Result>): Promise<Result> {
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
    const request = indexedDB.open(`qbwasm:${owner}`, FORMAT_VERSION);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    return new SavedFiles(await outcomeOf(request));
  }

  async read(): Promise<Map<string, Contents>> {
    const store = this.database.transaction(STORE).objectStore(STORE);
    const [paths, contents] = await Promise.all([outcomeOf(store.getAllKeys()), outcomeOf(store.getAll())]);
    return new Map(paths.map((path, index) => [path as string, contents[index]]));
  }

  /** All of the changes are kept, or none. */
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
