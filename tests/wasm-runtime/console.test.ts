import { test } from "uvu";
import * as assert from "uvu/assert";
import { errorOf, startMachine } from "../host/machine.ts";

function fieldsOf(line, targets) {
  const { basic, text } = startMachine({ stdin: `${line}\n` });
  basic.consoleInput(targets);
  return targets.split(" ").map((_, index) => text.consoleField(index));
}

test("a pipe gets bytes unchanged, and a terminal gets Unicode", () => {
  for (const [terminal, expected] of [
    [false, "\xc9\x82 1  x\n"],
    [true, "╔é 1  x\n"],
  ]) {
    const machine = startMachine({ terminal });
    machine.basic.consolePrint("\xc9\x82");
    machine.basic.consolePrintNumber(" 1");
    machine.basic.consoleZone();
    machine.basic.consolePrintLine("x");
    assert.is(machine.stdout, expected);
  }
});

test("heavy output is buffered, and comes out once time has passed", () => {
  const machine = startMachine();
  const lines = Array.from({ length: 20000 }, (_, i) => (i === 9000 ? "long".repeat(20000) : `line ${i}`));
  for (const line of lines) machine.basic.consolePrintLine(line);
  assert.ok(machine.writes < 600);
  machine.time += 10;
  machine.basic.consoleNewline();
  assert.is(machine.stdout, `${lines.join("\n")}\n\n`);
});

test("TAB and SPC wrap at the console's width", () => {
  const { text } = startMachine();
  const lengths = [text.consoleTab(85), text.consoleTab(80), text.consoleTab(-3), text.consoleSpaces(83)];
  assert.equal(
    lengths.map(({ length }) => length),
    [4, 79, 0, 3],
  );
  assert.is(
    errorOf(() => text.consoleTab(40000)),
    6,
  );
});

test("colours and moves are QB64-PE's codes in a pipe, and the PC's colours on a terminal", () => {
  const piped = startMachine();
  const terminal = startMachine({ terminal: true });
  for (const { basic } of [piped, terminal]) {
    basic.consoleColor(1, 6, 0, 0, 3);
    basic.consoleLocate(2, 13, 0, 0, 0, 3);
    basic.consoleLocate(0, 7, 0, 0, 0, 2);
    basic.setTitle("a\x07\x1bb");
    basic.consoleClear(0, 0, 0, 0);
    assert.is(
      errorOf(() => basic.consoleColor(300, 0, 0, 0, 1)),
      5,
    );
    assert.throws(() => basic.exitProgram(0));
  }
  assert.is(piped.stdout, "\x1b[38;5;1m\x1b[48;5;6m\x1b[2;13H\x1b[2J\x1b[1;1H");
  assert.is(
    terminal.stdout,
    "\x1b[38;5;4m\x1b[48;5;3m\x1b[2;13H\x1b[7G\x1b]0;a  b\x07\x1b[2J\x1b[1;1H\x1b[0m\x1b[?25h",
  );
});

test("INPUT splits at commas outside quotes", () => {
  assert.equal(fieldsOf('"a, b"x," c ",more,extra', "s s s"), ["a, b", " c ", "moreextra"]);
  assert.equal(fieldsOf('  a"b ', "s i16"), ['  a"b ', ""]);
  assert.equal(fieldsOf("Alexander,37", "s4 i16"), ["Alex", "37"]);
});

test("INPUT ignores what cannot be part of the number", () => {
  const cases = [
    ["i16", " 1x2.5", "125"],
    ["i16", "327689", "3276"],
    ["i16", "-32768", "-32768"],
    ["i16", "007", "0"],
    ["u8", "-2561", "251"],
    ["i8", "&HFF1", "&HFF"],
    ["u3", "98765", "7"],
    ["i32", "+5", "5"],
    ["u64", "18446744073709551616", "1844674407370955161"],
    ["i64", "-9223372036854775808", "-9223372036854775808"],
    ["f32", "3.14159265358", "3.1415926"],
    ["f32", "1d2", "12"],
    ["f64", "1d2", "1E2"],
    ["f32", "1e39", "1e3"],
    ["f32", "00.5.5", "0.55"],
    ["f32", "1.e5", "1.5"],
    ["f64", "-.000125e-10", "-.000125e-10"],
    ["f64", "&H1D", "&H1D"],
    ["f32", "3.5e38", "3.5e3"],
    ["f80", "1.23456789012345678901", "1.23456789012345678901"],
  ];
  for (const [target, typed, kept] of cases) assert.equal(fieldsOf(typed, target), [kept], `${target} ${typed}`);
});

test("a pipe gets the line so far for each ignored character, and a terminal does not", () => {
  for (const terminal of [false, true]) {
    const machine = startMachine({ terminal, stdin: "x1y,2,\n" });
    machine.basic.consoleInput("i16 i16");
    assert.is(machine.printed(), terminal ? "" : "11,2");
  }
});

test("LINE INPUT takes every kind of line end, and then raises 62", () => {
  const { text } = startMachine({ stdin: "a\tb\r\n\nab\bc\rlast" });
  assert.equal(
    [1, 2, 3, 4].map(() => text.consoleLineInput()),
    ["a       b", "", "ac", "last"],
  );
  assert.is(errorOf(text.consoleLineInput), 62);
  assert.is(
    errorOf(() => text.readKeys(1)),
    62,
  );
});

test("a terminal's keys become BASIC's", () => {
  const { text, basic } = startMachine({ terminal: true, stdin: "é\x1b[A\x1b[6~\x7f\r\x1bOP\x1b[1;5C\x1b" });
  assert.equal(
    [1, 2, 3, 4, 5].map(() => text.keyText()),
    ["\x82", "\0H", "\0Q", "\b", "\r"],
  );
  assert.equal(
    [1, 2, 3, 4].map(() => basic.keyHit()),
    [15104, 19712, 27, 0],
  );
});

test("Shift, Ctrl and Alt change a key's code for INKEY$, as xterm and as Windows's console send them", () => {
  const codes = [
    [59, "[[A", "OP", "[11~"],
    [63, "[[E", "[15~"],
    [84, "[1;2P"],
    [86, "[1;2R", "[25~"],
    [93, "[21;2~", "[34~"],
    [94, "[1;5P", "[11^"],
    [104, "[1;3P", "\x1b[[A"],
    [135, "[23;2~", "[23$"],
    [138, "[24;5~", "[24@"],
    [116, "[1;5C"],
    [119, "[1;5H", "[1;5~"],
    [45, "x", "X"],
  ];
  for (const [code, ...sequences] of codes)
    for (const sequence of sequences) {
      const { text } = startMachine({ terminal: true, stdin: `\x1b${sequence}\x1b[Aa` });
      assert.equal(
        [text.keyText(), text.keyText(), text.keyText()],
        [`\0${String.fromCharCode(code)}`, "\0H", "a"],
        sequence,
      );
    }
  assert.is(startMachine({ stdin: "\x1bx" }).text.readKeys(2), "\x1bx");
});

test("a console's CR LF is one Enter, even in two reads, but a key's CR and a line's LF are two", () => {
  const linesOf = (reads, machine = startMachine({ terminal: true })) =>
    reads.map((bytes) => ((machine.input = Buffer.from(bytes)), machine.text.consoleLineInput()));
  assert.equal(linesOf(["a\r\n", "\r\n", "b\r", "\nc\r\n"]), ["a", "", "b", "c"]);
  const machine = startMachine({ terminal: true, stdin: "\r" });
  assert.is(machine.text.keyText(), "\r");
  assert.equal(linesOf(["\n"], machine), [""]);
});

test("INKEY$ takes from a pipe only for a program that waits for a key", () => {
  const { text } = startMachine({ stdin: "name\nyn" });
  assert.is(text.keyText(), "");
  assert.is(text.consoleLineInput(), "name");
  assert.is(Array.from({ length: 200 }, () => text.keyText()).join(""), "yn");
});

test("RANDOMIZE asks for its seed", () => {
  const machine = startMachine({ stdin: "12\nnext\n" });
  machine.basic.promptForSeed();
  assert.is(machine.printed(), "Random-number seed (-32768 to 32767)? ");
  assert.is(machine.text.consoleLineInput(), "next");
});

test("END prints QB64-PE's prompt", () => {
  const machine = startMachine();
  assert.throws(
    () => machine.basic.endProgram(3),
    (exit) => exit.status === 3,
  );
  assert.is(machine.stdout, "\nPress enter to continue");
});

test.run();
