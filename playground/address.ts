// The address says what is open, so that a reload, a bookmark and the Back button all work:
// #project=<id>, #example=<id>, or a share link. `&run` after any of them opens it as a running program.

import { WELCOME } from "./examples/catalogue.ts";
import { assetsOf, exampleProject, withExampleAssets } from "./examples/examples.ts";
import { prefer, preferences } from "./preferences.ts";
import { type Link, linkTo, readFormat1, readFormat2 } from "./projects/links.ts";
import type { Project } from "./projects/project.ts";
import type { Origin } from "./projects/saves.ts";
import { isPlaying, setPlaying } from "./panels/layout.ts";
import { runner } from "./runner.ts";
import { complain } from "./widgets/toast.ts";
import { workspace } from "./workspace.ts";

export const RUN_SUFFIX = "&run";

async function storedProject(id: string): Promise<Project> {
  const project = await workspace.load(id);
  if (project) return project;
  throw new Error("This browser does not have that project. To send one to someone else, use Share.");
}

function damaged(cause: unknown): never {
  throw new Error("That link is damaged, or was cut short.", { cause });
}

async function projectAt(kind: string, value: string): Promise<[Project, Origin]> {
  if (kind === "project") return [await storedProject(value), "own"];
  if (kind === "example") return [await exampleProject(value), "example"];
  const read = kind === "v1" ? readFormat1 : kind === "v2" ? readFormat2 : undefined;
  if (!read) throw new Error("That link is damaged, or was made by a newer playground.");
  return [await withExampleAssets(await read(value).catch(damaged)), "link"];
}

/** Counts the attempts to open something, so that a slow one cannot replace a later one. */
let openings = 0;

async function open(fragment: string): Promise<void> {
  const opening = ++openings;
  const [, kind = "", value = ""] = /^(\w+)=([^&]*)/.exec(fragment) ?? [];
  const [project, origin] = await projectAt(kind, value);
  if (opening !== openings) return;
  setPlaying(fragment.endsWith(RUN_SUFFIX));
  workspace.open(project, origin);
  if (origin !== "link") prefer({ place: `${kind}=${value}` });
  if (origin === "example" || isPlaying()) void runner.run({ takesKeyboard: isPlaying() || value !== WELCOME.id });
}

async function follow(): Promise<void> {
  const welcome = `example=${WELCOME.id}`;
  const fragment = location.hash.slice(1);
  await open(fragment || (preferences().place ?? welcome)).catch(async (error: unknown) => {
    if (fragment) complain(error);
    if (!workspace.project) await open(welcome);
  });
}

export async function goTo(kind: "project" | "example", id = WELCOME.id): Promise<void> {
  await open(`${kind}=${id}`);
  history.pushState(null, "", `#${kind}=${id}`);
}

/** The project that the address has been changed for. It is changed once, so it cannot undo a move to another. */
let lastNamed: string | undefined;

/** The address changes only once the project is stored, since until then a link may be its only copy. */
function nameStoredProject({ id }: Project): void {
  const place = `project=${id}`;
  if (!workspace.isSaved || id === lastNamed) return;
  lastNamed = id;
  prefer({ place });
  if (!location.hash.startsWith(`#${place}`)) history.replaceState(null, "", `#${place}`);
}

export async function shareLink(project: Project): Promise<Link & { url: string }> {
  const link = await linkTo(project, await assetsOf(project.example));
  return { ...link, url: `${location.href.split("#")[0]}#${link.fragment}` };
}

export function followAddress(): Promise<void> {
  workspace.watch((project, before) => {
    if (before) nameStoredProject(project);
    else lastNamed = undefined;
  });
  addEventListener("hashchange", () => void follow());
  return follow();
}
