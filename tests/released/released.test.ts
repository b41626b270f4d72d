// Modules that the released qbwasm built, and calls that were written against it. README.md says how they were made.
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { inflateSync } from "node:zlib";
import { compile, formatDiagnostic, run } from "qbwasm";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { inTemporaryFolder, qbwasm } from "../support/programs.ts";
import { inProject } from "../support/projects.ts";

const released = (name) => resolve("tests/released", name);

/** These screenshots have one IDAT chunk. Its bytes depend on zlib's version, and the pixels do not. */
function pixelsOf(path) {
  const png = readFileSync(path);
  return inflateSync(png.subarray(png.indexOf("IDAT") + 4));
}

test("a released module has its input, arguments, files and errors, from the command line and the library", () =>
  inTemporaryFolder(async (cwd) => {
    const printed = {
      stdout: "hi 42 \r\nIF _FILEEXISTS\n",
      stderr: "console.bas:7: error 9: Subscript out of range\n",
    };
    const fromCommand = await qbwasm(["run", released("console.wasm"), "--", "hi"], { cwd, input: "21\n" });
    assert.equal(fromCommand, { status: 1, ...printed });
    const module = readFileSync(released("console.wasm"));
    assert.equal(await run(module, { args: ["hi"], input: "21\n", directories: [cwd] }), { exitCode: 1, ...printed });
  }));

test("a released module gets its keys and its font from the host, and draws the same pixels", () =>
  inTemporaryFolder(async (cwd) => {
    const flags = ["--keys", "x", "--screenshot", "now.png"];
    const { status, stderr } = await qbwasm(["run", released("devices.wasm"), ...flags], { cwd });
    assert.is(status, 0, stderr);
    assert.is(readFileSync(join(cwd, "report.txt"), "latin1"), "x 12 0");
    assert.ok(pixelsOf(join(cwd, "now.png")).equals(pixelsOf(released("devices.png"))));
  }));

test("each released option of compile and run has its effect", () => {
  const files = {
    "a.bas": `$EMBED:'text','text'
'$INCLUDE:'shared.bi'
DECLARE LIBRARY "tools"
  FUNCTION twice& (BYVAL n&)
END DECLARE
PRINT twice(shared_number); LEN(_EMBEDDED$("text")); _READFILE$("data/x"); ENVIRON$("WHO"); COMMAND$`,
    text: "plain ".repeat(100),
    "data/x": "asset ",
    "tools.js": "export const twice = (n) => 2 * n;",
    "global/shared.bi": "CONST shared_number = 21",
  };
  return inProject(files, async (folder) => {
    const { module, diagnostics } = await compile(join(folder, "a.bas"), {
      ...{ target: "wasi", optimize: false, debug: true, allowJs: true },
      ...{ assets: ["data"], embed: "stored", library: join(folder, "global") },
    });
    assert.is(diagnostics.map(formatDiagnostic).join(""), "");
    for (const text of [files.text, "sourceMappingURL"]) assert.ok(Buffer.from(module).includes(text), text);
    let streamed = "";
    const onOutput = (_stream, text) => (streamed += text);
    const result = await run(module, { allowJs: true, env: { WHO: "me " }, args: ["arg"], onOutput });
    assert.equal(result, { exitCode: 0, stdout: " 42  600 asset me arg\n", stderr: "" });
    assert.is(streamed, result.stdout);
  });
});

test("a diagnostic keeps its released fields, and files may be a reader with no list", async () => {
  const read = (path) => (path === "a.bas" ? Buffer.from("PRINT 1\nGOTO nowhere") : undefined);
  const [{ severity, message, file, line, column, sourceText, notes }] = (await compile("a.bas", { files: { read } }))
    .diagnostics;
  assert.equal([severity, file, line, column, sourceText, notes], ["error", "a.bas", 2, 6, "GOTO nowhere", []]);
  assert.match(message, "nowhere");
});

test.run();
