// The CodeMirror editor. It shows the project's current file, and keeps each file's cursor and history.

import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { highlightSelectionMatches, search, searchKeymap } from "@codemirror/search";
import { EditorState, type Extension, type StateEffect } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  type ViewUpdate,
} from "@codemirror/view";
import { uncoverCode } from "../panels/layout.ts";
import type { Place, Problem } from "../projects/problems.ts";
import { isSource, type Project, type ProjectFile, showing, withFiles } from "../projects/project.ts";
import { decodeText, encodeText, isText, type Text } from "../projects/text.ts";
import { byId } from "../widgets/dom.ts";
import { toast } from "../widgets/toast.ts";
import { workspace } from "../workspace.ts";
import { breakpointLines } from "./breakpoints.ts";
import { colours } from "./colours.ts";
import { indenting, wrapping } from "./indenting.ts";
import { failedLine, pausedLine, underlinesFor } from "./marks.ts";
import { offsetOf } from "./positions.ts";

/** In pixels. A line that is scrolled to is shown with this much around it. */
const SCROLL_MARGIN = 120;

const FOR_ANY_TEXT: Extension = [
  lineNumbers(),
  highlightActiveLine(),
  highlightActiveLineGutter(),
  highlightSpecialChars(),
  highlightSelectionMatches(),
  history(),
  search({ top: true, scrollToMatch: (range) => EditorView.scrollIntoView(range, { yMargin: SCROLL_MARGIN }) }),
  wrapping,
  failedLine.extension,
  pausedLine.extension,
  keymap.of([...defaultKeymap, ...searchKeymap, ...historyKeymap, indentWithTab]),
  EditorView.contentAttributes.of({ "aria-label": "Program" }),
  // A dropped file goes into the project, and not into the text.
  EditorView.domEventHandlers({ drop: ({ dataTransfer }) => dataTransfer?.types.includes("Files") }),
];

const FOR_SOURCE: Extension = [colours, indenting, bracketMatching(), closeBrackets(), keymap.of(closeBracketsKeymap)];

interface Session {
  state: EditorState;
  /** How the file was written when it was opened. Edits keep to that where they can. */
  format: Omit<Text, "text">;
  isSource: boolean;
  scroll?: StateEffect<unknown>;
}

class Editor {
  readonly view = new EditorView({ parent: byId("editor") });
  /** By a file's contents and not its path, so a session follows a renamed file, and ends if the file is replaced. */
  private readonly sessions = new WeakMap<ProjectFile, Session>();
  private file?: ProjectFile;
  private session?: Session;
  private tools: Extension = [];

  /** `tools` are added to each source file. */
  mount(tools: Extension): void {
    this.tools = tools;
    workspace.watch((project) => this.show(project));
  }

  get hasFocus(): boolean {
    return this.view.hasFocus;
  }

  focus(): void {
    this.view.focus();
  }

  breakpointsIn(file: ProjectFile): number[] {
    const session = this.sessions.get(file);
    return session ? breakpointLines(session.state) : [];
  }

  /** Does nothing if the project has no such file. */
  reveal(place: Place, { focus }: { focus: boolean }): void {
    const { project } = workspace;
    if (!project.files.has(place.file)) return;
    if (project.shown !== place.file) workspace.arrange(showing(project, place.file));
    if (focus) uncoverCode();
    if (!this.session) return;
    const anchor = offsetOf(this.view.state.doc, place);
    this.view.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { yMargin: SCROLL_MARGIN }),
    });
    if (focus) this.focus();
  }

  mark(problems: Problem[], runTimeError?: Place): void {
    if (!this.session) return;
    const { state } = this.view;
    const { shown } = workspace.project;
    const underlines = problems.flatMap((each) => underlinesFor(each, shown, state.doc));
    const effects = failedLine.at(runTimeError?.file === shown ? runTimeError.line : undefined);
    this.view.dispatch(setDiagnostics(state, underlines), { effects });
  }

  private sessionOf(path: string, file: ProjectFile): Session {
    const known = this.sessions.get(file);
    if (known?.isSource === isSource(path)) return known;
    const { text, ...format } = decodeText(file);
    const listener = EditorView.updateListener.of((update) => this.takeUpdate(update));
    const extensions = [listener, isSource(path) ? [this.tools, FOR_SOURCE] : [], FOR_ANY_TEXT];
    const session = { state: EditorState.create({ doc: text, extensions }), format, isSource: isSource(path) };
    this.sessions.set(file, session);
    return session;
  }

  private show({ files, shown }: Project): void {
    const file = files.get(shown)!;
    if (file === this.file && (this.session?.isSource ?? false) === isSource(shown)) return;
    if (this.session) this.session.scroll = this.view.scrollSnapshot();
    this.file = file;
    this.session = isText(shown, file) ? this.sessionOf(shown, file) : undefined;
    byId("editor").hidden = !this.session;
    if (!this.session) return;
    this.view.setState(this.session.state);
    this.view.dispatch({ effects: this.session.scroll ?? EditorView.scrollIntoView(0) });
  }

  private takeUpdate({ state, docChanged }: ViewUpdate): void {
    const { session, file: old } = this;
    if (!session || !old) return;
    session.state = state;
    if (!docChanged) return;
    const { project } = workspace;
    const file = (this.file = encodeText({ ...session.format, text: state.doc.toString() }));
    this.sessions.delete(old);
    this.sessions.set(file, session);
    if (file.isUtf8 && !(old.isUtf8 ?? session.format.isUtf8))
      toast(`${project.shown} is now UTF-8, since code page 437 lacks one of its characters.`);
    workspace.change(withFiles(project, [[project.shown, file]]));
  }
}

export const editor = new Editor();
