import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { inTemporaryFolder, qbwasm } from "../support/programs.ts";

const FILES = {
  "a.bas": 'do\r\n?"\xdb"\r\nloop\r\n',
  "tidy.bas": "Cls\n",
  "wrong.bas": "cls\nx=(\n",
  "binary.bas": "ab\0\0c",
};

function fmtTest(title, body) {
  test(title, () =>
    inTemporaryFolder((cwd) => {
      for (const [name, text] of Object.entries(FILES)) writeFileSync(join(cwd, name), text, "latin1");
      const read = (name) => readFileSync(join(cwd, name), "latin1");
      return body({ cwd, read, fmt: (...args) => qbwasm(["fmt", ...args], { cwd }) });
    }),
  );
}

fmtTest("fmt rewrites the files that change, and goes on past those that it cannot", async ({ cwd, read, fmt }) => {
  const tidyFile = statSync(join(cwd, "tidy.bas")).ino;
  assert.equal(await fmt("missing.bas", "binary.bas", "a.bas", "tidy.bas", "wrong.bas"), {
    status: 1,
    stdout: "",
    stderr:
      "qbwasm: error: cannot read missing.bas: no such file or directory\n" +
      "qbwasm: error: cannot format binary.bas: This file is binary, not text.\n" +
      "wrong.bas:2: warning: This line has a syntax error, and is left as it is.\n",
  });
  assert.is(read("a.bas"), 'Do\r\n    Print "\xdb"\r\nLoop\r\n');
  assert.is(read("wrong.bas"), "Cls\nx=(\n");
  assert.is(statSync(join(cwd, "tidy.bas")).ino, tidyFile);
  assert.equal(readdirSync(cwd).sort(), Object.keys(FILES).sort());
});

fmtTest("--check and --stdout change nothing", async ({ read, fmt }) => {
  assert.equal(await fmt("--check", "tidy.bas", "a.bas"), { status: 1, stdout: "a.bas\n", stderr: "" });
  assert.equal(await fmt("tidy.bas", "--check"), { status: 0, stdout: "", stderr: "" });
  const { stdout } = await fmt("--stdout", "--keywords", "upper", "--indent-size", "2", "--no-spacing", "a.bas");
  assert.is(stdout, 'DO\r\n  PRINT "\xdb"\r\nLOOP\r\n');
  assert.is(read("a.bas"), FILES["a.bas"]);
});

fmtTest("a wrong indent is refused", async ({ fmt }) => {
  assert.equal(await fmt("--indent-size", "wide", "a.bas"), {
    status: 2,
    stdout: "",
    stderr: "qbwasm: error: --indent-size must be a whole number from 1 to 64\n",
  });
});

test.run();
