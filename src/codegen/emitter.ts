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
  needs: Needs = { site: false, scratch: false, errorCheck: false };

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
    this.needs = { site: false, scratch: false, errorCheck: false };
  }

  call(name: string, ...args: Code[]): Code {
    const target = this.linker.describe(name);
    const { canFail, readsSite, usesScratch } = target;
    this.needs.errorCheck ||= canFail;
    this.needs.site ||= readsSite;
    this.needs.scratch ||= usesScratch;
    return this.callFunction(target.name, args, binaryen[target.result]);
  }

  callFunction(name: string, args: Code[], result: binaryen.Type, isProcedure = false): Code {
    const { inliner } = this.state;
    return this.module.call(this.isHot && inliner ? inliner.copyOf(name, isProcedure) : name, args, result);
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

  unlessErrorPending(code: Code): Code {
    return this.module.if(this.module.i32.eqz(this.linker.get("pendingError")), code);
  }
}
