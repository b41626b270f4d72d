// The worker's language service, kept in step with the project, and its answers in the shapes that the page wants.

import { HELP_BY_TOPIC } from "../../src/builtins/help/index.ts";
import { formOf } from "../../src/service/descriptions.ts";
import { LanguageService } from "../../src/service/service.ts";
import type { FileRange, Position } from "../../src/service/types.ts";
import type { Problem, Remark } from "../projects/problems.ts";
import type { ProjectFile } from "../projects/project.ts";
import { decodeText } from "../projects/text.ts";
import { disk } from "./project-disk.ts";

export interface KeywordEntry {
  topic: string;
  spelling: string;
  summary: string;
  forms: string[];
}

const service = new LanguageService(disk);
/** The service reads every other file from the disk, as the compiler does. */
let opened: { path: string; file: ProjectFile } | undefined;
let diskVersion = 0;

function serviceFor(path: string): LanguageService {
  const file = disk.fileAt(path)!;
  if (opened && opened.path !== path) service.close(opened.path);
  if (opened?.path !== path || opened.file !== file) service.setText(path, decodeText(file).text);
  // An edit to the open file is one change. Any more are to other files.
  const ownChanges = Number(opened?.path === path && opened.file !== file);
  if (disk.version - diskVersion > ownChanges) service.filesChanged();
  opened = { path, file };
  diskVersion = disk.version;
  return service;
}

function remarkOf({ path, range: { start, end }, message }: FileRange & { message: string }): Remark {
  const ending = { endLine: end.line + 1, endColumn: end.character + 1 };
  return { message, file: path, line: start.line + 1, column: start.character + 1, ...ending };
}

/** The service's method of that name, for a place in a file. */
const atPlace =
  <Name extends "completions" | "signatureHelp" | "hover" | "definition">(name: Name) =>
  (path: string, position: Position): ReturnType<LanguageService[Name]> =>
    serviceFor(path)[name](path, position) as ReturnType<LanguageService[Name]>;

export const LANGUAGE_SERVICES = {
  completions: atPlace("completions"),
  signatureHelp: atPlace("signatureHelp"),
  hover: atPlace("hover"),
  definition: atPlace("definition"),
  format: (path: string): ReturnType<LanguageService["format"]> => serviceFor(path).format(path),
  outline: (path: string): ReturnType<LanguageService["outline"]> => serviceFor(path).outline(path),

  problems: (path: string): Problem[] =>
    serviceFor(path)
      .problems(path)
      .map((problem) => {
        const { severity, hint, fix, notes } = problem;
        return { ...remarkOf(problem), severity, hint, fix, notes: notes.map(remarkOf) };
      }),

  keywords: (): KeywordEntry[] =>
    [...HELP_BY_TOPIC].flatMap(([topic, entries]) =>
      entries.map(({ spelling, summary, forms }) => ({ topic, spelling, summary, forms: forms.map(formOf) })),
    ),
};
