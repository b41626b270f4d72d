// The runtime on the real WASI layer and real temporary folders, with streams and a clock that tests control.
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { hostVariables } from "../../src/host/devices.ts";
import { grantsFor, nodeFileSystem, programsNameFor, SYSTEM_SETTINGS } from "../../src/node-host/file-system.ts";
import { GuestMemory } from "../../src/host/wasi/guest-memory.ts";
import { createWasiImports } from "../../src/host/wasi/imports.ts";
import { runtimeManifest } from "../../src/generated/runtime.ts";
import { removeFolder } from "../support/programs.ts";
import { loadRuntime } from "../support/runtime.ts";

const parent = realpathSync(mkdtempSync(join(tmpdir(), "qbwasm-io-")));
process.on("exit", () => removeFolder(parent));

export function makeFolder(files = {}) {
  const folder = mkdtempSync(join(parent, "f"));
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents, "latin1");
  }
  return folder;
}

/**
 * `basic.name(...)` calls a runtime function with JavaScript strings for views, and throws "error N" for an error.
 * `text.name(...)` also turns its result into a string.
 */
export function startMachine(options = {}) {
  const { folder = makeFolder(options.files), programFolder = folder, terminal = false, args = [] } = options;
  const machine = { folder, stdout: "", stderr: "", writes: 0, time: 0, input: Buffer.from(options.stdin ?? "") };
  const memory = new GuestMemory();
  const settings = {
    WORKING_FOLDER: programsNameFor(folder),
    PROGRAM_FOLDER: programsNameFor(programFolder),
    ...SYSTEM_SETTINGS,
  };
  const platform = {
    args: ["game.bas", ...args],
    environment: [...hostVariables(options.settings ?? settings), ...(options.environment ?? [])],
    grants: options.grants ?? grantsFor([folder, programFolder, ...(options.directories ?? [])]),
    files: options.fileSystem ?? nodeFileSystem,
    clock: {
      now: () => (options.now ?? 0) + machine.time,
      elapsed: () => machine.time,
      sleep: (milliseconds) => void (machine.time += milliseconds),
    },
    streams: {
      isTerminal: () => terminal,
      write(descriptor, bytes) {
        machine[descriptor === 1 ? "stdout" : "stderr"] += Buffer.from(bytes).toString(terminal ? "utf8" : "latin1");
        machine.writes++;
      },
      read(target) {
        const count = machine.input.copy(target);
        machine.input = machine.input.subarray(count);
        return count;
      },
      waitForInput: () => !terminal || machine.input.length > 0,
    },
  };
  const runtime = loadRuntime(createWasiImports(platform, memory));
  memory.attach(runtime.exports.memory);

  function call(name, values) {
    const { parameters } = runtimeManifest.functions[name];
    const toWasm = (value, i) =>
      typeof value === "string" ? runtime.put(value) : parameters[i] === "i64" ? BigInt(value) : value;
    const result = runtime.exports[name](...values.map(toWasm));
    const code = runtime.takeError();
    if (code) throw new Error(`error ${code}`);
    return result;
  }
  const caller = (convert) =>
    new Proxy(
      {},
      {
        get:
          (_, name) =>
          (...values) =>
            convert(call(name, values)),
      },
    );

  return Object.assign(machine, {
    runtime,
    basic: caller((result) => (typeof result === "bigint" ? Number(result) : result)),
    text: caller(runtime.get),
    contentsOf: (name) => readFileSync(join(folder, name), "latin1"),
    /** The address of a new string variable. */
    variable(value = "") {
      const address = Number(runtime.put("\0".repeat(8)) & 0xffffffffn);
      call("assignString", [address, value]);
      return address;
    },
    valueOf: (address) => runtime.get(runtime.bytes().readBigUInt64LE(address)),
    printed() {
      call("flushOutput", []);
      return machine.stdout;
    },
  });
}

/** The BASIC error that the action raises, or 0. */
export function errorOf(action) {
  try {
    action();
    return 0;
  } catch (error) {
    if (!/^error \d+$/.test(error.message)) throw error;
    return Number(error.message.slice(6));
  }
}
