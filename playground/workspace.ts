// The open project. Every part of the page changes it through this, and redraws itself when told.

import type { Project } from "./projects/project.ts";
import type { Origin } from "./projects/saves.ts";
import { ProjectStore } from "./projects/store.ts";

/** `before` is undefined when another project has been opened. */
type Listener = (project: Project, before?: Project) => void;

class Workspace {
  /** The page opens a project before it does anything else. */
  project!: Project;
  origin: Origin = "example";
  /** Why the last attempt to store a project failed, if it did. */
  storageFailure?: Error;
  readonly store = new ProjectStore();
  private readonly listeners: Listener[] = [];
  private readonly unsaved = new Map<string, Project>();
  private saving?: Promise<void>;

  constructor() {
    this.store.onOutsideChange = (id) => void this.takeOutsideChange(id);
    addEventListener("beforeunload", (event) => this.unsaved.size > 0 && event.preventDefault());
  }

  get isSaved(): boolean {
    return this.origin === "own" && !this.unsaved.has(this.project.id);
  }

  /** The listener is also called, with the same project twice, when only the state of saving has changed. */
  watch(listener: Listener): void {
    this.listeners.push(listener);
  }

  open(project: Project, origin: Origin): void {
    this.origin = origin;
    this.show(project, undefined);
  }

  /** Opens a new project as the visitor's own. */
  create(project: Project): void {
    this.save(project);
    this.open(project, "own");
  }

  /** The first change to an example or a link makes it a project of the visitor's, so that no work is lost. */
  change(project: Project): void {
    this.origin = "own";
    this.arrange(project);
  }

  /** For a change of tabs or settings, which is no reason to keep an example or a link. */
  arrange(project: Project): void {
    if (this.origin === "own") this.save(project);
    this.show(project, this.project);
  }

  async load(id: string): Promise<Project | undefined> {
    return this.unsaved.get(id) ?? this.store.load(id);
  }

  async delete(id: string): Promise<void> {
    await this.saving;
    this.unsaved.delete(id);
    await this.store.delete(id);
  }

  private show(project: Project, before: Project | undefined): void {
    this.project = project;
    for (const listener of this.listeners) listener(project, before);
  }

  private save(project: Project): void {
    this.unsaved.set(project.id, project);
    this.saving ??= this.saveAll();
  }

  /** Writes one change at a time. Those that are made meanwhile go together in the next write. */
  private async saveAll(): Promise<void> {
    try {
      while (this.unsaved.size > 0) {
        const [project] = this.unsaved.values();
        await this.store.save(project);
        if (this.unsaved.get(project.id) === project) this.unsaved.delete(project.id);
      }
      this.storageFailure = undefined;
    } catch (error) {
      this.storageFailure = error as Error;
    }
    this.saving = undefined;
    this.show(this.project, this.project);
  }

  /** Without this, the next key typed here would overwrite what was typed in the other tab. */
  private async takeOutsideChange(id: string): Promise<void> {
    const isFollowing = (): boolean => this.isSaved && this.project.id === id;
    const changed = isFollowing() && (await this.store.load(id));
    if (changed && isFollowing()) this.show(changed, this.project);
  }
}

export const workspace = new Workspace();
