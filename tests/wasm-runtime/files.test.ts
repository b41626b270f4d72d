import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { nodeFileSystem } from "../../src/node-host/file-system.ts";
import { SystemError } from "../../src/host/wasi/errno.ts";
import { errorOf, startMachine } from "../host/machine.ts";
import { checkProperty } from "../support/property.ts";

const [RANDOM, BINARY, INPUT, OUTPUT, APPEND] = [1, 2, 3, 4, 5];

function opened(mode, contents = "", recordLength = -1) {
  const machine = startMachine({ files: { data: contents } });
  machine.basic.openFile("data", mode, 0, 0, 1, recordLength);
  return machine;
}

function readAll({ basic, text }, reader) {
  const items = [];
  while (!basic.fileEnded(1)) items.push(text[reader](1));
  return items;
}

test("PRINT # keeps zones and tab stops", () => {
  const { basic, text, contentsOf } = opened(OUTPUT);
  basic.filePrintNumber(1, " 1");
  basic.fileZone(1);
  basic.filePrint(1, "12345678901234");
  basic.fileZone(1);
  basic.filePrint(1, text.fileTab(1, 4));
  basic.filePrint(1, "x");
  basic.filePrint(1, text.fileTab(1, 7));
  basic.fileNewline(1);
  basic.closeAllFiles();
  assert.is(contentsOf("data"), ` 1${" ".repeat(12)}12345678901234${" ".repeat(14)}\r\n   x  \r\n`);
});

test("the column restarts at CR and does not count LF", () => {
  const { basic, text } = opened(OUTPUT);
  checkProperty(
    fc.property(fc.string({ unit: fc.constantFrom(..."aaaaaaaaaaaaaaa\n\r"), maxLength: 60, size: "max" }), (line) => {
      basic.fileNewline(1);
      basic.filePrint(1, "ab");
      basic.filePrint(1, line);
      assert.is(99 - text.fileTab(1, 100).length, `ab${line}`.split("\r").at(-1).replaceAll("\n", "").length);
    }),
  );
});

test("INPUT # splits strings and numbers", () => {
  const strings = opened(INPUT, '  bare words  , " a,\nb " x,,last\r\nend\x1ahidden');
  assert.equal(readAll(strings, "fileInputString"), ["bare words", " a,\nb ", "", "last", "end"]);
  assert.is(
    errorOf(() => strings.text.fileInputString(1)),
    62,
  );
  const numbers = opened(INPUT, " 1  -2.5 ,+1d2,&H1F 12ab\r\nx,\r\n3e-2 \r\n");
  assert.equal(readAll(numbers, "fileInputNumber"), ["1", "-2.5", "1E2", "&H1F", "12", "", "", "3E-2"]);
});

test("LINE INPUT # takes every line end, and lines longer than the buffer", () => {
  const long = "x".repeat(65535 - 9);
  const lines = ["a", "b", "", "c", long, long + long, "last"];
  assert.equal(readAll(opened(INPUT, `a\r\nb\n\nc\r\n${long}\r\n${long}${long}\rlast`), "fileLineInput"), lines);
  assert.equal(readAll(opened(BINARY, "a\rb\r\n\x1a\nc"), "fileLineInput"), ["a\rb", "\x1a", "c"]);
  assert.equal(readAll(opened(BINARY, "a\r\n\r\n"), "fileLineInput"), ["a"]);
});

test("INPUT$ needs all its bytes from an INPUT file, and not from a BINARY one", () => {
  const { text } = opened(INPUT, "abc\x1ad");
  assert.is(text.fileInputBytes(2, 1), "ab");
  assert.is(
    errorOf(() => text.fileInputBytes(2, 1)),
    62,
  );
  const binary = opened(BINARY, "abc\x1ad");
  assert.is(binary.text.fileInputBytes(9, 1), "abc\x1ad");
  assert.is(binary.basic.fileEnded(1), -1);
});

test("GET and PUT through two numbers for one file act as on an array of bytes", () => {
  const place = fc.oneof(fc.nat(300), fc.nat(200000));
  const size = fc.oneof(fc.integer({ min: 1, max: 50 }), fc.integer({ min: 1, max: 90000 }));
  const step = fc.tuple(fc.constantFrom(1, 1, 1, 2), fc.boolean(), fc.option(place, { freq: 2 }), size);
  checkProperty(
    fc.property(fc.array(step, { maxLength: 25, size: "max" }), (steps) => {
      const { basic, runtime, contentsOf } = opened(BINARY);
      basic.openFile("./data", BINARY, 0, 0, 2, -1);
      const positions = [0, 0, 0];
      let model = "";
      for (const [index, [file, isPut, at, length]] of steps.entries()) {
        const start = at ?? positions[file];
        const data = "".padEnd(length, `${index}:abcdefghi`);
        const view = runtime.put(data);
        basic[isPut ? "filePut" : "fileGet"](file, start + 1, at !== null, view);
        if (isPut) model = model.slice(0, start).padEnd(start, "\0") + data + model.slice(start + length);
        const there = model.slice(start, start + length);
        positions[file] = start + there.length;
        assert.ok(runtime.get(view) === there.padEnd(length, "\0"));
        assert.equal([basic.fileLength(file), basic.fileLocation(file)], [model.length, positions[file]]);
      }
      basic.closeAllFiles();
      assert.ok(contentsOf("data") === model);
    }),
  );
});

test("APPEND adds to the end, where a reader and _READFILE$ see it", () => {
  const { basic, text } = opened(APPEND, "one\n");
  basic.openFile("data", INPUT, 0, 0, 2, -1);
  assert.is(text.fileLineInput(2), "one");
  assert.is(basic.fileEnded(2), -1);
  basic.filePrint(1, "two");
  assert.is(text.fileLineInput(2), "two");
  basic.seekFile(1, 1);
  basic.filePrint(1, "!");
  assert.is(basic.fileLength(1), 8);
  assert.is(text.readWholeFile("data"), "one\ntwo!");
});

test("a RANDOM file holds strings after their lengths", () => {
  const { basic, variable, valueOf } = opened(RANDOM, "", 40008);
  const target = variable();
  for (const [index, value] of ["abc", "x".repeat(40000)].entries()) {
    basic.filePutString(1, index + 1, true, value);
    basic.fileGetString(1, index + 1, true, target);
    assert.is(valueOf(target), value);
  }
  assert.equal([basic.fileLocation(1), basic.filePosition(1), basic.fileEnded(1)], [2, 3, 0]);
  basic.fileGetString(1, 0, false, target);
  assert.equal([valueOf(target), basic.fileEnded(1)], ["", -1]);
  assert.is(
    errorOf(() => basic.filePutString(1, 1, true, "x".repeat(40001))),
    59,
  );
  assert.is(
    errorOf(() => basic.fileGetString(1, 0, true, target)),
    63,
  );
});

test("FIELD variables mirror the record", () => {
  const { basic, variable, valueOf, contentsOf } = opened(RANDOM, "abcde", 5);
  const [head, tail, whole] = [variable(), variable(), variable()];
  basic.beginFields(1);
  basic.addField(1, 2, head);
  basic.addField(1, 3, tail);
  assert.is(
    errorOf(() => basic.addField(1, 1, whole)),
    50,
  );
  basic.beginFields(1);
  basic.addField(1, 5, whole);
  basic.fileGetFields(1, 1, true);
  assert.equal([head, tail, whole].map(valueOf), ["ab", "cde", "abcde"]);
  basic.assignString(tail, "X");
  basic.syncField(tail);
  assert.is(valueOf(whole), "abX  ");
  basic.filePutFields(1, 0, false);
  basic.closeFile(1);
  assert.is(contentsOf("data"), "abcdeabX  ");
});

test("misuse raises QB64-PE's errors", () => {
  const { basic } = opened(INPUT, "x");
  const open = (name, mode, file) => errorOf(() => basic.openFile(name, mode, 0, 0, file, -1));
  assert.equal([open("data", INPUT, 1), open("data", INPUT, 0), open("none", INPUT, 2)], [55, 52, 53]);
  assert.equal(
    [open("none/x", OUTPUT, 2), open("", INPUT, 2), open("", OUTPUT, 2), open(".", INPUT, 2)],
    [64, 53, 64, 70],
  );
  assert.is(
    errorOf(() => basic.filePrint(1, "x")),
    54,
  );
  assert.is(
    errorOf(() => basic.fileEnded(2)),
    52,
  );
  assert.is(
    errorOf(() => basic.openFileOldStyle("X", 2, "data", -1)),
    54,
  );
  basic.openFileOldStyle("o", 3, "other", -1);
  assert.is(basic.freeFileNumber(), 2);
});

test("a full disk is reported", () => {
  const write = () => {
    throw new SystemError("ENOSPC");
  };
  const fileSystem = { ...nodeFileSystem, open: (...args) => ({ ...nodeFileSystem.open(...args), write }) };
  const machine = startMachine({ fileSystem });
  assert.is(
    errorOf(() => machine.basic.writeWholeFile("a", "text")),
    61,
  );
  machine.basic.openFile("b", OUTPUT, 0, 0, 1, -1);
  machine.basic.filePrint(1, "text");
  assert.throws(
    () => machine.basic.exitProgram(0),
    (exit) => exit.status === 1,
  );
  assert.is(machine.stderr, "error: a file could not be written\n");
});

test("SCRN: and CONS: are the console", () => {
  const machine = startMachine();
  for (const [index, name] of ["scrn:", "CONS:"].entries()) {
    machine.basic.openFile(name, OUTPUT, 0, 0, index + 1, -1);
    machine.basic.filePrint(index + 1, name);
    machine.basic.fileNewline(index + 1);
  }
  assert.is(machine.printed(), "scrn:\nCONS:\n");
});

test.run();
