// What can be wrong in a project, whether the language service, a build or a run found it.

export interface Place {
  file: string;
  /** Both count from 1. */
  line: number;
  column: number;
}

export interface Remark extends Place {
  message: string;
  /** Just past the last character that it is about. A run-time error is about a whole line, and has neither. */
  endLine?: number;
  endColumn?: number;
}

export interface Problem extends Remark {
  /** `unused` is no fault: the editor only greys the name. */
  severity: "error" | "warning" | "unused";
  hint?: string;
  notes: Remark[];
  /** Replaces the text that the problem is about. */
  fix?: { title: string; newText: string };
}
