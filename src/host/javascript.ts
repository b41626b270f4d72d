// Runs the ES modules that DECLARE LIBRARY binds. A built module carries their source in a custom section.

import {
  JAVASCRIPT_SECTION,
  type JavaScriptSection,
  type Passing,
  type ScriptFunction,
  TAKE_TEXT,
} from "../ir/foreign.ts";
import { bytesToText, textToBytes, unicodeToText } from "../source/encoding.ts";

type Script = Record<string, unknown>;

function failure(place: string, error: unknown): Error {
  return new Error(`${place}: ${error instanceof Error ? error.message : String(error)}`);
}

export class JavaScriptLibraries {
  memory!: WebAssembly.Memory;
  readonly imports: WebAssembly.ModuleImports = {
    [TAKE_TEXT]: (start: number) => new Uint8Array(this.memory.buffer).set(this.returnedText, start >>> 0),
  };
  private returnedText: Uint8Array = new Uint8Array();

  /** Loads the module's scripts, which runs them with all the rights of the host. */
  static async load(module: WebAssembly.Module): Promise<JavaScriptLibraries> {
    const libraries = new JavaScriptLibraries();
    const [section] = WebAssembly.Module.customSections(module, JAVASCRIPT_SECTION);
    if (!section) return libraries;
    const { sources, functions }: JavaScriptSection = JSON.parse(new TextDecoder().decode(section));
    for (const [name, each] of Object.entries(functions)) {
      const url = `data:text/javascript,${encodeURIComponent(sources[each.path])}`;
      const script: Script = await import(url).catch((error: Error) => {
        throw failure(each.path, String(error.message ?? error).replaceAll(url, each.path));
      });
      libraries.imports[name] = libraries.bind(script, each);
    }
    return libraries;
  }

  private bind(script: Script, { path, symbol, parameters, result }: ScriptFunction): (...args: never[]) => unknown {
    return (...args) => {
      try {
        const target = script[symbol];
        if (typeof target !== "function") throw new Error("no such function is exported");
        const value: unknown = target(...parameters.map((passing, index) => this.toJavaScript(args[index], passing)));
        return result && this.fromJavaScript(value, result);
      } catch (error) {
        throw failure(`${symbol} in ${path}`, error);
      }
    };
  }

  private toJavaScript(value: bigint, passing: Passing): unknown {
    if (passing === "u64") return BigInt.asUintN(64, value);
    if (passing !== "text" && passing !== "bytes") return value;
    const [start, length] = [Number(BigInt.asUintN(32, value)), Number(value >> 32n)];
    const { buffer } = this.memory;
    return passing === "text"
      ? bytesToText(new Uint8Array(buffer, start, length))
      : new DataView(buffer, start, length);
  }

  private fromJavaScript(value: unknown, passing: Passing): number | bigint {
    if (passing === "text") {
      const text = String(value ?? "");
      const isBytes = ![...text].some((character) => character > "\xff");
      this.returnedText = value instanceof Uint8Array ? value : textToBytes(isBytes ? text : unicodeToText(text));
      return this.returnedText.length;
    }
    const number = value === true ? -1 : Number(value ?? 0);
    if (passing === "f64") return number;
    return typeof value === "bigint" ? value : BigInt(Math.round(number));
  }
}
