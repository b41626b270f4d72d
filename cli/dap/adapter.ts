// `qbwasm dap`: the Debug Adapter Protocol in front of src/debug/debugger.ts.

import {
  BreakpointEvent,
  ContinuedEvent,
  DebugSession,
  Event,
  ExitedEvent,
  InitializedEvent,
  Response,
  TerminatedEvent,
} from "@vscode/debugadapter";
import type { DebugProtocol as Protocol } from "@vscode/debugprotocol";
import { Debugger } from "../../src/debug/debugger.ts";
import type { Step, Stop } from "../../src/debug/protocol.ts";
import { watchChecker } from "../../src/debug/watch.ts";
import type { Diagnostic } from "../../src/source/diagnostics.ts";
import { formatDiagnostic } from "../../src/source/format-diagnostic.ts";
import { EarlyBreakpoints, locateBreakpoints, placeBreakpoints } from "./breakpoints.ts";
import { build, needsPage, type Run, startRun } from "./launch.ts";
import { Positions, sourceOf } from "./places.ts";
import { applyLaunchArguments, type LaunchSettings } from "./settings.ts";
import { Variables } from "./variables.ts";

const THREAD = { id: 1, name: "BASIC" };
const ERROR_FILTER = "error";
const FAILED_REQUEST = 1;

const CAPABILITIES: Protocol.Capabilities = {
  supportsConfigurationDoneRequest: true,
  supportsConditionalBreakpoints: true,
  supportsHitConditionalBreakpoints: true,
  supportsLogPoints: true,
  supportsBreakpointLocationsRequest: true,
  supportsDelayedStackTraceLoading: true,
  supportsEvaluateForHovers: true,
  supportsSetVariable: true,
  supportsSetExpression: true,
  supportsExceptionInfoRequest: true,
  supportsTerminateRequest: true,
  exceptionBreakpointFilters: [{ filter: ERROR_FILTER, label: "Untrapped errors", default: true }],
};

export class Adapter extends DebugSession {
  /** Settles when the program has been built, or has failed to build. */
  private building?: Promise<unknown>;
  private session?: Debugger;
  private variables?: Variables;
  private run?: Promise<Run>;
  private hasEnded = false;
  private stopsOnError = true;
  private positions = new Positions();
  private readonly early = new EarlyBreakpoints();
  private finishConfiguration!: () => void;
  private readonly configured = new Promise<void>((resolve) => (this.finishConfiguration = resolve));

  /** Answers with what the request's handler returns, or with the message of what it throws. */
  protected override dispatchRequest(request: Protocol.Request): void {
    const { command } = request;
    const response: Protocol.Response = new Response(request);
    const answer = async (): Promise<unknown> => {
      if (!Object.hasOwn(this.handlers, command)) throw new Error(`qbwasm does not support the request "${command}".`);
      return this.handlers[command]((request.arguments ?? {}) as never);
    };
    answer().then(
      (body) => this.sendResponse(Object.assign(response, { body })),
      ({ message }: Error) => {
        // The message goes in a variable, since braces in the format would be taken for the name of one.
        const showUser = command === "launch";
        this.sendErrorResponse(response, {
          id: FAILED_REQUEST,
          format: "{_why}",
          variables: { _why: message },
          showUser,
        });
      },
    );
  }

  private readonly handlers: Record<string, (args: never) => unknown> = {
    initialize: (args: Protocol.InitializeRequestArguments) => {
      this.positions = new Positions(args);
      this.sendAfterResponse(new InitializedEvent());
      return CAPABILITIES;
    },
    launch: (args: Record<string, unknown>) => {
      if (this.building) throw new Error("A program has already been launched.");
      const launching = this.launch(args);
      this.building = launching.catch(() => this.sendAfterResponse(new TerminatedEvent()));
      return launching;
    },
    configurationDone: async () => {
      // Breakpoints that came first are waiting for the build too.
      await this.building;
      this.finishConfiguration();
    },
    terminate: async () => (this.run ? (await this.run).stop() : this.sendEvent(new TerminatedEvent())),
    disconnect: () => this.shutdown(),
    threads: () => ({ threads: [THREAD] }),

    setBreakpoints: async (args: Protocol.SetBreakpointsArguments) => {
      await this.building;
      const { session, positions, early } = this;
      return { breakpoints: session ? await placeBreakpoints(session, positions, args) : early.keep(args) };
    },
    breakpointLocations: async (args: Protocol.BreakpointLocationsArguments) => {
      await this.building;
      return { breakpoints: this.session ? locateBreakpoints(this.session, this.positions, args) : [] };
    },
    setExceptionBreakpoints: ({ filters = [] }: Protocol.SetExceptionBreakpointsArguments) => {
      this.stopsOnError = filters.length > 0;
      this.session?.setStopsOnError(this.stopsOnError);
    },

    continue: () => (this.resume("continue"), { allThreadsContinued: true }),
    next: () => this.resume("over"),
    stepIn: () => this.resume("in"),
    stepOut: () => this.resume("out"),
    pause: () => {
      if (this.hasEnded) throw new Error("The program has ended.");
      this.debugged.session.pause();
    },

    stackTrace: async ({ startFrame, levels }: Protocol.StackTraceArguments) => {
      const { frames, total } = await this.debugged.session.stack({ start: startFrame, count: levels });
      const stackFrames = frames.map(({ id, name, file, ...at }) => ({
        id,
        name,
        source: sourceOf(file),
        ...this.positions.toEditor(at),
      }));
      return { stackFrames, totalFrames: total };
    },
    exceptionInfo: () => {
      const { reason, message = "" } = this.debugged.session.stop ?? {};
      if (reason !== "error") throw new Error("The program has not stopped at an error.");
      return { exceptionId: message.split(":")[0], description: message, breakMode: "unhandled" };
    },
    scopes: async ({ frameId }: Protocol.ScopesArguments) => ({
      scopes: await this.debugged.variables.scopes(frameId),
    }),
    variables: async (args: Protocol.VariablesArguments) => ({ variables: await this.debugged.variables.list(args) }),
    setVariable: (args: Protocol.SetVariableArguments) => this.debugged.variables.set(args),
    setExpression: async ({ expression, value, frameId }: Protocol.SetExpressionArguments) => {
      const { session, variables } = this.debugged;
      return variables.describe(await session.assign(expression, value, frameId), frameId);
    },
    evaluate: async ({ expression, frameId, context }: Protocol.EvaluateArguments) => {
      if (context === "repl" && !this.session?.isStopped) return this.typeLine(expression);
      const { session, variables } = this.debugged;
      const purpose = context === "repl" ? "execute" : context === "hover" ? "hover" : "evaluate";
      const { value, ...rest } = variables.describe(await session[purpose](expression, frameId), frameId);
      return { result: value, ...rest };
    },
  };

  private get debugged(): { session: Debugger; variables: Variables } {
    const { session, variables } = this;
    if (!session || !variables) throw new Error("No program is being debugged.");
    return { session, variables };
  }

  private sendAfterResponse(event: Protocol.Event): void {
    setImmediate(() => this.sendEvent(event));
  }

  private print(category: string, output: string, place?: object): void {
    this.sendEvent(new Event("output", { category, output, ...place }));
  }

  private showDiagnostic(diagnostic: Diagnostic): void {
    const place = { source: sourceOf(diagnostic.file), ...this.positions.toEditor(diagnostic) };
    this.print(diagnostic.severity === "error" ? "stderr" : "console", formatDiagnostic(diagnostic), place);
  }

  private async launch(args: Record<string, unknown>): Promise<void> {
    const settings = applyLaunchArguments(args);
    const { module, diagnostics, calls } = await build(settings);
    for (const diagnostic of diagnostics) this.showDiagnostic(diagnostic);
    if (!module)
      throw new Error(formatDiagnostic(diagnostics.find(({ severity }) => severity === "error")!).split("\n")[0]);
    settings.browser ??= needsPage(module, calls!);
    if (!settings.noDebug) await this.startSession(module, settings);
    void (settings.noDebug ? Promise.resolve() : this.configured).then(() => this.runToEnd(module, settings));
  }

  private async startSession(module: Uint8Array, { stopOnEntry }: LaunchSettings): Promise<void> {
    this.session = new Debugger(module, {
      stopOnEntry,
      checkWatch: watchChecker(module),
      onStop: (stop) => this.announce(stop),
      onRestart: () => (this.variables?.forget(), this.sendEvent(new ContinuedEvent(THREAD.id, true))),
      onLog: (text) => this.print("console", text),
    });
    this.variables = new Variables(this.session);
    this.session.setStopsOnError(this.stopsOnError);
    for (const request of this.early.requests.values())
      for (const breakpoint of await placeBreakpoints(this.session, this.positions, request))
        this.sendEvent(new BreakpointEvent("changed", breakpoint));
  }

  private async runToEnd(module: Uint8Array, settings: LaunchSettings): Promise<void> {
    this.run = startRun(module, settings, {
      debugger: this.session,
      onOutput: (stream, text) => this.print(stream, text),
      onPage: (url) => {
        this.print("console", `${settings.program} is at ${url}\n`);
        this.sendEvent(new Event("qbwasm.page", { url }));
      },
    });
    try {
      this.sendEvent(new ExitedEvent(await (await this.run).ended));
    } catch (error) {
      this.print("stderr", `qbwasm: error: the program cannot be run: ${(error as Error).message}\n`);
    }
    this.hasEnded = true;
    this.sendEvent(new TerminatedEvent());
  }

  private announce({ reason, message, breakpoint }: Stop): void {
    if (reason === "breakpoint" && message) this.print("stderr", `${message}\n`);
    const body: Protocol.StoppedEvent["body"] = {
      reason: reason === "error" ? "exception" : reason,
      text: message,
      threadId: THREAD.id,
      allThreadsStopped: true,
      hitBreakpointIds: breakpoint ? [breakpoint] : undefined,
    };
    this.sendEvent(new Event("stopped", body));
  }

  private resume(step: Step): void {
    const { session, variables } = this.debugged;
    variables.forget();
    session.resume(step);
  }

  /** While a console program runs, what is typed in the debug console is its input. */
  private async typeLine(line: string): Promise<Protocol.EvaluateResponse["body"]> {
    const { typeLine } = (await this.run) ?? {};
    if (!typeLine) throw new Error("The program is not stopped.");
    typeLine(line);
    return { result: "", variablesReference: 0 };
  }
}
