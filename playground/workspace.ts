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
  readonly store = new ProjectStore();
  private readonly listeners: Listener[] = [];
  private readonly unsaved = new Map<string, Project>();
  /** The ids of those unsaved projects that are due to be written. One that has failed waits for its next change. */
  private readonly due = new Set<string>();
  private readonly failures = new Map<string, Error>();
  private saving?: Promise<void>;

  constructor() {
    this.store.onOutsideChange = (id) => void this.takeOutsideChange(id);
    addEventListener("beforeunload", (event) => this.unsaved.size > 0 && event.preventDefault());
  }

  get isSaved(): boolean {
    return this.origin === "own" && !this.unsaved.has(this.project.id);
  }

  /** Why the last attempt to store the open project failed, if it did. */
  get storageFailure(): Error | undefined {
    return this.failures.get(this.project.id);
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
    this.due.add(project.id);
    this.saving ??= this.saveAll();
  }

  /** Writes one change at a time. Those that are made meanwhile go together in the next write. */
  private async saveAll(): Promise<void> {
    for (const id of this.due) {
      this.due.delete(id);
      const project = this.unsaved.get(id)!;
      try {
        await this.store.save(project);
        this.failures.delete(id);
        if (this.unsaved.get(id) === project) this.unsaved.delete(id);
      } catch (error) {
        this.failures.set(id, error as Error);
      }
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
