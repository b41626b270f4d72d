// The runtime by itself, for tests that call its functions directly.
import { runtimeBase64 } from "../../src/generated/runtime-binary.ts";
import { runtimeManifest } from "../../src/generated/runtime.ts";

const compiled = new WebAssembly.Module(Buffer.from(runtimeBase64, "base64"));

/** Errors are trapped, so that `takeError` can return them. Any WASI call that `wasi` lacks fails the test. */
export function loadRuntime(wasi = {}, module = compiled) {
  const imports = new Proxy(wasi, {
    get: (given, name) =>
      given[name] ??
      (() => {
        throw new Error(`unexpected WASI call ${String(name)}`);
      }),
  });
  const { exports } = new WebAssembly.Instance(module, { wasi_snapshot_preview1: imports });
  const scratchStart = (runtimeManifest.staticEnd + 15) & ~15;
  exports.memory.grow(8);
  exports.initializeMemory(scratchStart, scratchStart + 65536, scratchStart + 2 * 65536);
  exports.armHandler(1);
  const bytes = () => Buffer.from(exports.memory.buffer);

  return {
    exports,
    bytes,
    /** A temporary that holds the text, as a view. */
    put(text) {
      const start = exports.allocateScratch(text.length) >>> 0;
      bytes().write(text, start, "latin1");
      return BigInt(start) | (BigInt(text.length) << 32n);
    },
    get(view) {
      const start = Number(view & 0xffffffffn);
      return bytes().toString("latin1", start, start + Number(view >> 32n));
    },
    release: () => exports.releaseScratch(scratchStart),
    takeError() {
      const code = exports.pendingError.value;
      exports.pendingError.value = 0;
      return code;
    },
  };
}
