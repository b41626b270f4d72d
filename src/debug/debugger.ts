// The debugger as an editor uses it, in files, lines and names. It does no I/O: a host connects it to the agent on the
// program's thread. It does not import the checker either, so a page can leave that in a worker.

import { parse, stringify } from "devalue";
import { arm, type Breakpoint, stopPointsAt, stopPointsIn, type WatchChecker } from "./breakpoints.ts";
import type {
  ArmedBreakpoint,
  DebuggerLink,
  FromAgent,
  Page,
  Requests,
  Shown,
  Step,
  Stop,
  ToAgent,
  WatchQuery,
} from "./protocol.ts";
import { type DebugTable, type DebugVariable, localsOf, readTable, sharedIn, written } from "./table.ts";

export interface DebuggerOptions {
  /** Leads to the `watchChecker` of the same module. */
  checkWatch: WatchChecker;
  stopOnEntry?: boolean;
  onStop(stop: Stop): void;
  /** The program was stopped, and its page has been reloaded. */
  onRestart?(): void;
  /** For the messages of log points. */
  onLog?(text: string): void;
}

export interface Position {
  line: number;
  column: number;
}

/** `message` says why one is not verified. */
export type PlacedBreakpoint = { id: number; verified: boolean; message?: string } & Partial<Position>;

export interface Frame extends Position {
  id: number;
  name: string;
  file: string;
}

export interface VariableGroup {
  name: "Locals" | "Static" | "Shared";
  list(): Promise<Shown[]>;
}

/** What is kept of a breakpoint. `key` tells whether a later one is the same, and so keeps its id and count of hits. */
type KeptBreakpoint = { key: string; placed: PlacedBreakpoint; armed: ArmedBreakpoint[] };

/** A longer stack is given a page at a time. */
const MOST_FRAMES = 1000;

const identityOf = (variable: DebugVariable): string => written(variable).toUpperCase();

export class Debugger implements DebuggerLink {
  /** Why the program is stopped, if it is. */
  stop?: Stop;
  private readonly table: DebugTable;
  private readonly breakpoints = new Map<string, KeptBreakpoint[]>();
  private readonly unanswered = new Map<number, (answer: { result?: unknown; failure?: string }) => void>();
  private send?: (message: string) => void;
  private stopsOnError = true;
  private pausesAtStart = false;
  private lastRequest = 0;
  private lastBreakpoint = 0;
  /** Changes of breakpoints are made one after another, and a run starts only after them. */
  private changes: Promise<unknown> = Promise.resolve();

  constructor(
    module: Uint8Array,
    private readonly options: DebuggerOptions,
  ) {
    this.table = readTable(module);
  }

  /** As diagnostics name them. The main file comes first. */
  get files(): string[] {
    return this.table.files;
  }

  get isStopped(): boolean {
    return this.stop !== undefined;
  }

  connect(send: (message: string) => void): void {
    if (this.stop) this.options.onRestart?.();
    this.disconnect();
    void this.inTurn(() => {
      this.send = send;
      this.tell("setStopsOnError", this.stopsOnError);
      this.sendBreakpoints();
      const reason = this.pausesAtStart ? "pause" : "entry";
      this.tell("resume", this.pausesAtStart || this.options.stopOnEntry ? "in" : "continue", reason);
      this.pausesAtStart = false;
    });
  }

  disconnect(): void {
    this.send = this.stop = undefined;
    for (const settle of this.unanswered.values()) settle({ failure: "The program has ended." });
    this.unanswered.clear();
  }

  receive(text: string): void {
    const message: FromAgent = parse(text);
    if (message.kind === "stopped") this.options.onStop((this.stop = message.stop));
    if (message.kind === "log") this.options.onLog?.(message.text);
    if (message.kind !== "answer") return;
    this.unanswered.get(message.id)?.(message);
    this.unanswered.delete(message.id);
  }

  /** Replaces those of the file. */
  setBreakpoints(file: string, wanted: Breakpoint[]): Promise<PlacedBreakpoint[]> {
    return this.inTurn(async () => {
      const points = stopPointsIn(this.table, file);
      const earlier = new Map(this.breakpoints.get(file)?.map((each) => [each.key, each]));
      const place = async (breakpoint: Breakpoint): Promise<KeptBreakpoint> => {
        const key = JSON.stringify(breakpoint);
        if (earlier.has(key)) return earlier.get(key)!;
        const [id, found] = [breakpoint.id ?? ++this.lastBreakpoint, stopPointsAt(points, breakpoint)];
        try {
          if (!this.files.includes(file)) throw new Error("This file is not part of the program.");
          if (found.length === 0) throw new Error("There is no statement here, or further on.");
          const armed = await Promise.all(found.map((point) => arm(id, breakpoint, point, this.options.checkWatch)));
          return { key, armed, placed: { id, verified: true, line: found[0].line, column: found[0].column } };
        } catch (error) {
          return { key, armed: [], placed: { id, verified: false, message: (error as Error).message } };
        }
      };
      const kept = await Promise.all(wanted.map(place));
      this.breakpoints.set(file, kept);
      this.sendBreakpoints();
      return kept.map(({ placed }) => placed);
    });
  }

  /** Where the statements of these lines start. */
  breakpointPositions(file: string, firstLine: number, lastLine: number): Position[] {
    const points = stopPointsIn(this.table, file).filter(({ line }) => line >= firstLine && line <= lastLine);
    return [...new Map(points.map(({ line, column }) => [`${line}:${column}`, { line, column }])).values()];
  }

  setStopsOnError(stops: boolean): void {
    this.tell("setStopsOnError", (this.stopsOnError = stops));
  }

  /** After an error, any step ends the program. */
  resume(step: Step): void {
    if (!this.stop) return;
    this.stop = undefined;
    this.tell("resume", step, "step");
  }

  pause(): void {
    if (this.send) this.tell("pause");
    else this.pausesAtStart = true;
  }

  /** The innermost frame comes first. */
  async stack({ start, count }: Page = {}): Promise<{ frames: Frame[]; total: number }> {
    const { files, scopes, stopPoints, labels } = this.table;
    const { frames, total } = await this.ask("stack", { start, count: count || MOST_FRAMES });
    const named = frames.map(({ id, stopPoint, label }) => {
      const { file, line, column, scope } = stopPoints[stopPoint];
      const { kind, name } = scopes[scope];
      return {
        id,
        name: labels[label - 1] ?? (kind === "main" ? name : `${kind} ${name}`),
        file: files[file],
        line,
        column,
      };
    });
    return { frames: named, total };
  }

  /** A group with no variables is left out, but for the first. */
  async scopes(frame: number): Promise<VariableGroup[]> {
    const scope = this.table.scopes[await this.scopeOf(frame)];
    const locals = localsOf(scope);
    const isStatic = ({ lifetime }: DebugVariable): boolean => scope.kind !== "main" && lifetime === "program";
    const hidden = new Set(locals.map(identityOf));
    const groups: [VariableGroup["name"], DebugVariable[]][] = [
      ["Locals", locals.filter((variable) => !isStatic(variable))],
      ["Static", locals.filter(isStatic)],
      ["Shared", sharedIn(this.table, scope).filter((variable) => !hidden.has(identityOf(variable)))],
    ];
    const shown = groups.filter(([, variables], index) => index === 0 || variables.length > 0);
    return shown.map(([name, variables]) => ({ name, list: () => this.ask("variables", frame, variables) }));
  }

  children(reference: number, page: Page = {}): Promise<Shown[]> {
    return this.ask("children", reference, page);
  }

  /** The frame is by default the innermost. */
  evaluate(text: string, frame?: number): Promise<Shown> {
    return this.run("value", text, text, frame);
  }

  /** The same, but it refuses to call what may change the program. */
  hover(text: string, frame?: number): Promise<Shown> {
    return this.run("hover", text, text, frame);
  }

  /** Gives the new value. */
  assign(target: string, value: string, frame?: number): Promise<Shown> {
    return this.run("statement", `${target} = ${value}`, target, frame);
  }

  /** As QuickBASIC's Immediate window does, it takes `a = 1` for an assignment, and `? a = 1` for a question. */
  execute(text: string, frame?: number): Promise<Shown> {
    return this.run("statement", text, text, frame);
  }

  private async run(kind: WatchQuery["kind"], text: string, expression: string, frame?: number): Promise<Shown> {
    frame ??= (await this.stack({ count: 1 })).frames[0].id;
    const watch = await this.options.checkWatch({ kind, text, scope: await this.scopeOf(frame) });
    return this.ask("evaluate", frame, watch, expression);
  }

  private async scopeOf(frame: number): Promise<number> {
    return this.table.stopPoints[await this.ask("stopPointOf", frame)].scope;
  }

  private inTurn<Result>(change: () => Result | Promise<Result>): Promise<Result> {
    return (this.changes = this.changes.then(change)) as Promise<Result>;
  }

  private sendBreakpoints(): void {
    const ofUser = [...this.breakpoints.values()].flat().flatMap(({ armed }) => armed);
    this.tell("setBreakpoints", [...ofUser, ...this.table.stopStatements.map((stopPoint) => ({ id: 0, stopPoint }))]);
  }

  private tell<Name extends keyof Requests>(name: Name, ...args: Parameters<Requests[Name]>): void {
    this.send?.(stringify({ id: ++this.lastRequest, name, args } satisfies ToAgent));
  }

  private ask<Name extends keyof Requests>(
    name: Name,
    ...args: Parameters<Requests[Name]>
  ): Promise<ReturnType<Requests[Name]>> {
    return new Promise((resolve, reject) => {
      if (!this.stop) return reject(new Error("The program is not stopped."));
      this.unanswered.set(this.lastRequest + 1, ({ result, failure }) =>
        failure === undefined ? resolve(result as never) : reject(new Error(failure)),
      );
      this.tell(name, ...args);
    });
  }
}
