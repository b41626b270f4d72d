// The CodeMirror editor: BASIC's colours, and errors underlined.

import { indentWithTab } from "@codemirror/commands";
import {
  HighlightStyle,
  indentUnit,
  StreamLanguage,
  type StringStream,
  syntaxHighlighting,
} from "@codemirror/language";
import { type Diagnostic as Mark, linter, lintGutter } from "@codemirror/lint";
import { Prec, type Text } from "@codemirror/state";
import { keymap } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { basicSetup, EditorView } from "codemirror";
import type { Diagnostic } from "../src/source/diagnostics.ts";

/** scripts/build-playground.ts puts them in. */
declare const KEYWORDS: string[];

export interface EditorHooks {
  /** Those of the text as it is now. */
  diagnose(): Promise<Diagnostic[]>;
  entry(): string;
  changed(text: string): void;
  run(): void;
}

const keywords = new Set(KEYWORDS);

function token(stream: StringStream): string | null {
  if (stream.match(/^('|REM\b).*/i)) return "comment";
  if (stream.match(/^"[^"]*"?/)) return "string";
  if (stream.match(/^\$\w+/)) return "meta";
  if (stream.match(/^(&[HOB][\dA-F]+|(\d+\.?|\.\d)\d*([DEF][+-]?\d+)?)/i)) return "number";
  if (stream.match(/^[A-Z_][\w.]*\$?/i)) return keywords.has(stream.current().toUpperCase()) ? "keyword" : null;
  stream.next();
  return null;
}

const COLOURS = HighlightStyle.define([
  { tag: tags.keyword, color: "#82b7ff" },
  { tag: tags.string, color: "#ffc978" },
  { tag: tags.number, color: "#f39bd0" },
  { tag: tags.meta, color: "#7fe0b0" },
  { tag: tags.comment, color: "#8f96b8" },
]);

/** One in another file is marked where the main file leads to it. */
function marksFor(diagnostic: Diagnostic, entry: string, text: Text): Mark[] {
  const place = [diagnostic, ...diagnostic.notes].find(({ file }) => file === entry);
  if (!place) return [];
  const line = text.line(Math.min(place.line, text.lines));
  const start = Math.max(0, Math.min(place.column, line.length) - 1);
  const [word] = /^[\w.]+\W?(?<![ ,;:()])|^.?/.exec(line.text.slice(start))!;
  const { severity, message, hint = "" } = diagnostic;
  return [{ severity, from: line.from + start, to: line.from + start + word.length, message: `${message} ${hint}` }];
}

export function createEditor(parent: HTMLElement, hooks: EditorHooks): EditorView {
  const run = (): boolean => (hooks.run(), true);
  return new EditorView({
    parent,
    extensions: [
      basicSetup,
      Prec.high(keymap.of([{ key: "F5", run }, { key: "Mod-Enter", run }, indentWithTab])),
      indentUnit.of("    "),
      StreamLanguage.define({
        token,
        languageData: { commentTokens: { line: "'" }, closeBrackets: { brackets: ["(", '"'] } },
      }),
      syntaxHighlighting(COLOURS),
      EditorView.theme({}, { dark: true }),
      EditorView.contentAttributes.of({ "aria-label": "Program" }),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && hooks.changed(state.doc.toString())),
      lintGutter(),
      linter(
        async ({ state }) => (await hooks.diagnose()).flatMap((each) => marksFor(each, hooks.entry(), state.doc)),
        {
          delay: 300,
        },
      ),
    ],
  });
}
