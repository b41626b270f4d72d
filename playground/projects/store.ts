// Keeps the visitor's projects in IndexedDB. docs/playground.md gives the format.

import { outcomeOf } from "../../src/browser-host/page/saved-files.ts";
import { changesBetween, type Project, type ProjectFile } from "./project.ts";

const DATABASE = "qbwasm-playground";
/** Format 1 was the address, which ./links.ts reads. A later format must migrate this one in `onupgradeneeded`. */
const FORMAT_VERSION = 2;
const STORES = ["projects", "files"];

export type ProjectSummary = Omit<Project, "files"> & { changedAt: number };

/** An array sorts after every string, so this covers each key [id, path]. */
const filesOf = (id: string): IDBKeyRange => IDBKeyRange.bound([id], [id, []]);

async function openDatabase(): Promise<IDBDatabase> {
  const request = indexedDB.open(DATABASE, FORMAT_VERSION);
  request.onupgradeneeded = () => {
    request.result.createObjectStore("projects", { keyPath: "id" });
    request.result.createObjectStore("files");
  };
  const database = await outcomeOf(request);
  // Otherwise this tab would hold up a newer playground's migration.
  database.onversionchange = () => database.close();
  return database;
}

export class ProjectStore {
  /** Called when another tab has changed or deleted a project. */
  onOutsideChange?: (id: string) => void;
  private database?: Promise<IDBDatabase>;
  private readonly otherTabs = new BroadcastChannel(DATABASE);
  /** The project that was last read or written. Only the files that differ from it need writing. */
  private known?: Project;

  constructor() {
    this.otherTabs.onmessage = ({ data: id }: MessageEvent<string>) => {
      if (this.known?.id === id) this.known = undefined;
      this.onOutsideChange?.(id);
    };
  }

  private async stores(mode: IDBTransactionMode): Promise<IDBObjectStore[]> {
    const transaction = (await (this.database ??= openDatabase())).transaction(STORES, mode);
    return STORES.map((name) => transaction.objectStore(name));
  }

  /** All of the work is kept, or none. */
  private async write(id: string, work: (projects: IDBObjectStore, files: IDBObjectStore) => void): Promise<void> {
    const [projects, files] = await this.stores("readwrite");
    const { transaction } = projects;
    await new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
      try {
        work(projects, files);
        transaction.commit();
      } catch (error) {
        reject(error);
        transaction.abort();
      }
    });
    this.otherTabs.postMessage(id);
  }

  /** The most recently changed comes first. */
  async list(): Promise<ProjectSummary[]> {
    const [projects] = await this.stores("readonly");
    const summaries: ProjectSummary[] = await outcomeOf(projects.getAll());
    return summaries.sort((a, b) => b.changedAt - a.changedAt);
  }

  async load(id: string): Promise<Project | undefined> {
    const [projects, files] = await this.stores("readonly");
    const [summary, keys, contents] = await Promise.all([
      outcomeOf<ProjectSummary | undefined>(projects.get(id)),
      outcomeOf(files.getAllKeys(filesOf(id))),
      outcomeOf<ProjectFile[]>(files.getAll(filesOf(id))),
    ]);
    if (!summary) return undefined;
    const byPath = new Map(keys.map((key, index) => [(key as string[])[1], contents[index]]));
    return (this.known = { ...summary, files: byPath });
  }

  async save(project: Project): Promise<void> {
    const { files: contents, ...summary } = project;
    const { id } = project;
    const stored = this.known?.id === id ? this.known.files : undefined;
    await this.write(id, (projects, files) => {
      projects.put({ ...summary, changedAt: Date.now() } satisfies ProjectSummary);
      if (!stored) files.delete(filesOf(id));
      for (const [path, file] of changesBetween(stored ?? new Map(), contents)) {
        if (file) files.put(file, [id, path]);
        else files.delete([id, path]);
      }
    });
    this.known = project;
  }

  async delete(id: string): Promise<void> {
    await this.write(id, (projects, files) => {
      projects.delete(id);
      files.delete(filesOf(id));
    });
    if (this.known?.id === id) this.known = undefined;
  }
}
