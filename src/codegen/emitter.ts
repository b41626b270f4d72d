// What the parts of the code generator share while one procedure is being emitted.

import binaryen from "binaryen";
import type { Procedure, Program, Site } from "../ir/nodes.ts";
import type { ValueType } from "../ir/types.ts";
import type { Frame } from "./frame.ts";
import type { Inliner } from "./inlining.ts";
import { type Code, type Linker, wasmTypeOf } from "./linker.ts";
import type { SourceLocations } from "./source-map.ts";
import type { StaticData } from "./static-data.ts";

/** What the code emitted so far for a statement needs around it. */
export interface Needs {
  site: boolean;
  /** It has a call of the runtime that may report the line. */
  siteAfterCalls: boolean;
  scratch: boolean;
  /** It may leave an error pending. */
  errorCheck: boolean;
}

export interface ProgramState {
  program: Program;
  linker: Linker;
  data: StaticData;
  functionNames: Map<Procedure, string>;
  /** Absent at -O0. */
  inliner?: Inliner;
  /** Present with -g. */
  locations?: SourceLocations;
}

export class Emitter {
  readonly module: binaryen.Module;
  readonly linker: Linker;
  /** Whether a runtime function can return after an error, instead of ending the program. */
  readonly trapsErrors: boolean;
  /** Whether calls from the current block are worth inlining. */
  isHot = false;
  site: Site = 0;
  needs: Needs = { site: false, siteAfterCalls: false, scratch: false, errorCheck: false };
  private readonly restores: Code[] = [];

  constructor(
    readonly state: ProgramState,
    readonly frame: Frame,
  ) {
    this.linker = state.linker;
    this.module = state.linker.module;
    this.trapsErrors = state.program.trapping.handlers;
  }

  startStatement(site: Site): void {
    this.frame.startStatement();
    this.site = site;
    this.needs = { site: false, siteAfterCalls: false, scratch: false, errorCheck: false };
  }

  call(name: string, ...args: Code[]): Code {
    const target = this.linker.describe(name);
    const { canFail, readsSite, usesScratch } = target;
    this.needs.errorCheck ||= canFail;
    this.needs.site ||= readsSite;
    this.needs.siteAfterCalls ||= readsSite;
    this.needs.scratch ||= usesScratch;
    return this.callFunction(target.name, args, binaryen[target.result]);
  }

  callFunction(name: string, args: Code[], result: binaryen.Type, procedure?: Procedure): Code {
    const { inliner } = this.state;
    const callTo = (target: string): Code => this.module.call(target, args, result);
    const isHot = this.isHot && !procedure?.isSeldomRun;
    return isHot && inliner ? inliner.hotCall(name, procedure !== undefined, callTo) : callTo(name);
  }

  /** Stores a value in a borrowed local, by code added to the list. The result reads it. */
  hold(value: Code, type: ValueType, code: Code[]): () => Code {
    const index = this.frame.borrowLocal(type);
    code.push(this.module.local.set(index, value));
    return () => this.module.local.get(index, wasmTypeOf(type));
  }

  locate(code: Code, site: Site = 0): Code {
    this.state.locations?.note(code, site);
    return code;
  }

  setSite(): Code {
    return this.linker.set("currentSite", this.linker.int(this.site));
  }

  /** A FUNCTION moves the current line to its own statements. This moves it back, if the statement turns out to care. */
  restoreSite(): Code {
    const block = this.module.block(null, []);
    this.restores.push(block);
    return block;
  }

  endStatement(): void {
    const { Block } = binaryen as unknown as { Block: { appendChild(block: Code, child: Code): void } };
    for (const block of this.restores.splice(0))
      if (this.needs.siteAfterCalls) Block.appendChild(block, this.setSite());
  }

  unlessErrorPending(code: Code): Code {
    return this.module.if(this.module.i32.eqz(this.linker.get("pendingError")), code);
  }
}
