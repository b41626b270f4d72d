// What the language service is given and what it answers. Every answer is plain data, so it can cross to another thread.

import type { Code } from "../source/codes.ts";
import type { Files } from "../source/files.ts";

/** The files that are not open in the editor. They are read again after each edit, so `read` should be quick. */
export interface Workspace extends Files {
  /** The BASIC files to search for the program that includes `near`, or with no argument all those of the project. */
  sources(near?: string): string[];
}

/** Both count from 0, and `character` counts UTF-16 code units, as in the Language Server Protocol. */
export interface Position {
  line: number;
  character: number;
}

export interface Range {
  start: Position;
  end: Position;
}

export interface FileRange {
  path: string;
  range: Range;
}

export interface TextEdit extends FileRange {
  newText: string;
}

export interface Problem extends FileRange {
  /** `unused` is no fault: an editor greys the name. */
  severity: "error" | "warning" | "unused";
  code: Code;
  message: string;
  hint?: string;
  notes: (FileRange & { message: string })[];
  /** A quick fix, which replaces the range. */
  fix?: { title: string; newText: string };
}

export type NameKind = "variable" | "parameter" | "constant" | "type" | "member" | "sub" | "function" | "label";

export interface Completion {
  label: string;
  kind: NameKind | "keyword" | "file" | "folder";
  /** One line of BASIC: a declaration, or a keyword's form. */
  detail?: string;
  documentation?: string;
}

export interface Completions {
  /** What the chosen label replaces. The editor narrows the items as more is typed. */
  range: Range;
  items: Completion[];
}

export interface Signature {
  label: string;
  /** Where each parameter stands in the label. */
  parameters: [start: number, end: number][];
  documentation?: string;
}

export interface SignatureHelp {
  signatures: Signature[];
  activeSignature: number;
  activeParameter: number;
}

export interface Hover {
  range: Range;
  /** Lines of BASIC. */
  code: string;
  /** Plain text. */
  documentation?: string;
}

export interface OutlineItem {
  name: string;
  kind: NameKind;
  detail?: string;
  /** The whole declaration, and the name in it. */
  range: Range;
  nameRange: Range;
  children: OutlineItem[];
}

export interface FoundName extends FileRange {
  name: string;
  kind: NameKind;
  /** The procedure or TYPE that it belongs to. */
  container?: string;
}

/** The lines after `startLine`, up to and including `endLine`, can be hidden. */
export interface Fold {
  startLine: number;
  endLine: number;
  kind?: "comment" | "region";
}

export interface ColoredName extends Position {
  length: number;
  kind: NameKind;
  isDeclaration: boolean;
  /** A variable of the main module that procedures can see. */
  isShared: boolean;
}

/** Why a name cannot be renamed, in words for the user. */
export interface Refusal {
  refusal: string;
}
