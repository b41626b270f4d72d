// Makes projects of the examples in ./catalogue.ts.

import { languageService } from "../compiler/client.ts";
import type { Program } from "../compiler/worker.ts";
import { leafOf, newProject, type Project, type ProjectFile, type ProjectFiles } from "../projects/project.ts";
import { formerOwnerOf } from "../projects/saves.ts";
import { fromBase64, isText } from "../projects/text.ts";
import { EXAMPLES, FORMAT_1_FILES, isSiteFont, sourcesOf, WELCOME } from "./catalogue.ts";

/** scripts/bundle-playground.ts puts these in. The files are in base 64, by their paths in the repository. */
declare const EXAMPLE_FILES: Record<string, string>;
declare const WELCOME_PROGRAM: { module: string; parts: Program["parts"] };

/** As it was last opened. */
let welcome: Project | undefined;

async function bytesAt(source: string): Promise<Uint8Array> {
  if (!isSiteFont(source)) return fromBase64(EXAMPLE_FILES[source]);
  const bytes = await languageService.ask({ entry: "", files: new Map() }, "font", leafOf(source));
  if (!bytes) throw new Error(`The font ${leafOf(source)} could not be fetched.`);
  return bytes;
}

async function filesAt(sources: Record<string, string>): Promise<ProjectFiles> {
  const files = new Map<string, ProjectFile>();
  for (const [path, source] of Object.entries(sources)) files.set(path, { bytes: await bytesAt(source) });
  return files;
}

export async function exampleProject(id: string): Promise<Project> {
  const example = EXAMPLES.find((each) => each.id === id);
  if (!example) throw new Error("This playground has no such example.");
  const sources = sourcesOf(example);
  const [[entry, source]] = Object.entries(sources);
  const project = {
    ...newProject(example.title, entry, await filesAt(sources)),
    ...{ example: id, optimize: example.optimize ?? false },
    formerOwner: FORMAT_1_FILES.has(source) ? formerOwnerOf(source) : undefined,
  };
  if (id === WELCOME.id) welcome = project;
  return project;
}

/** The pictures, sounds and fonts of an example. Empty if there is no such example. */
export async function assetsOf(id = ""): Promise<ProjectFiles> {
  const example = EXAMPLES.find((each) => each.id === id);
  const files = await filesAt(example ? sourcesOf(example) : (FORMAT_1_FILES.get(id) ?? {}));
  return new Map([...files].filter(([path, file]) => !isText(path, file)));
}

export async function withExampleAssets(project: Project): Promise<Project> {
  return { ...project, files: new Map([...(await assetsOf(project.example)), ...project.files]) };
}

/** The example that welcomes a visitor comes already built, so that it runs while the compiler is still loading. */
export function prebuiltExample({ files }: Project): Program | undefined {
  return files === welcome?.files ? { ...WELCOME_PROGRAM, module: fromBase64(WELCOME_PROGRAM.module) } : undefined;
}
