// -g, as an engine sees it: a stack trace's names, and its offsets looked up in the source map.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { decode } from "@jridgewell/sourcemap-codec";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile } from "../../src/compile.ts";
import { memoryFiles, qbwasm } from "../support/programs.ts";
import { buildProject, inProject, lines } from "../support/projects.ts";

// Enough embedded files to move the code, by lengthening the count of data segments.
const DATA = Object.fromEntries(Array.from({ length: 130 }, (_, index) => [`${index}.dat`, `${index}`]));
const PROJECT = {
  "a.bas": lines(
    "h$ = HEX$(1): n = LEN(_EMBEDDED$(h$))",
    "'$INCLUDE:'b.bm'",
    ...Object.keys(DATA).map((name, index) => `$EMBED:'${name}','${index}'`),
  ),
  "b.bm": lines("Leave n", "SUB Leave (code)", "  code = code + 1", "  SYSTEM code", "END SUB"),
  ...DATA,
};

/** The frames of BASIC on the stack when the program exits, innermost first. */
function placesAtExit(module, { sources, mappings }) {
  function exit() {
    throw new Error("exit");
  }
  const wasi = new Proxy({ proc_exit: exit, fd_write: exit }, { get: (given, name) => given[name] ?? (() => 0) });
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(module), { wasi_snapshot_preview1: wasi });
  let stack;
  try {
    exports._start();
  } catch (error) {
    ({ stack } = error);
  }
  return [...stack.matchAll(/at (SUB\.\w+|main) \(wasm:.*:(0x\w+)\)/g)].map(([, name, offset]) => {
    const [, source, line] = decode(mappings)[0].findLast(([start]) => start <= Number(offset));
    return `${name} ${sources[source]}:${line + 1}`;
  });
}

const PLACES = ["SUB.Leave b.bm:4", "main b.bm:1"];

test("build -g names each procedure, and writes a map beside the module", () =>
  inProject(PROJECT, async (cwd) => {
    assert.is((await qbwasm(["build", "a.bas", "-g"], { cwd })).status, 0);
    const module = readFileSync(join(cwd, "a.wasm"));
    const map = JSON.parse(readFileSync(join(cwd, "a.wasm.map"), "utf8"));
    assert.equal(placesAtExit(module, map), PLACES);
    assert.match(map.sourcesContent[map.sources.indexOf("b.bm")], "SUB Leave (code)");
    const [url] = WebAssembly.Module.customSections(new WebAssembly.Module(module), "sourceMappingURL");
    assert.is(Buffer.from(url, 1).toString(), "a.wasm.map");
  }));

test("with nowhere to put it, the module holds its map", async () => {
  const module = await buildProject(PROJECT, { debug: true, optimize: false });
  const [url] = WebAssembly.Module.customSections(new WebAssembly.Module(module), "sourceMappingURL");
  const map = JSON.parse(atob(Buffer.from(url).toString().split("base64,")[1]));
  assert.equal(placesAtExit(module, map), PLACES);
});

test("the code that the compiler adds is not put on line 1", async () => {
  const source = lines(
    "' nothing runs here",
    "SCREEN 13: ON TIMER(1) Tick",
    "DO: READ a: _LIMIT 5: LOOP",
    "SUB Tick: END SUB",
  );
  const { sourceMap } = await compile("a.bas", {
    files: memoryFiles({ "a.bas": source }),
    debug: true,
    optimize: false,
  });
  const mapped = decode(JSON.parse(sourceMap).mappings)[0].flatMap((segment) =>
    segment.length > 1 ? segment[2] + 1 : [],
  );
  assert.equal([...new Set(mapped)].sort(), [2, 3]);
});

test.run();
