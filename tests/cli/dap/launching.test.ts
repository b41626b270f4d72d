// The launch request, and the ways that a run ends.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { lines } from "../../support/projects.ts";
import { withEditor } from "./client.ts";

const refusal = (request) => request.then(assert.unreachable, ({ message }) => message);

test("a program gets its arguments, folder and input, and noDebug passes its breakpoints", () =>
  withEditor(
    {
      "src/a.bas": lines(
        "$CONSOLE:ONLY",
        "LINE INPUT a$",
        '_WRITEFILE _STARTDIR$ + "out.txt", a$ + COMMAND$(2)',
        "ERROR 5",
      ),
      "work/keep.txt": "",
    },
    async (editor) => {
      const cwd = join(editor.folder, "work");
      await editor.breakAt("src/a.bas", 2);
      const settings = { program: "../src/a.bas", cwd, args: ["x", "y z"], input: "typed\n", noDebug: true };
      assert.is(await editor.exitCodeAfter("launch", settings), 1);
      assert.is(readFileSync(join(cwd, "out.txt"), "utf8"), "typedy z");
      assert.match(editor.output.stderr, "a.bas:4: error 5");
    },
  ));

test("code page 437 is decoded, and what SHELL's commands print is kept out of the protocol's stream", () =>
  withEditor({ "a.bas": 'PRINT "\xc9\xcd\xbb": SHELL "echo from-shell"' }, async (editor) => {
    await editor.launchProgram({ allowShell: true });
    assert.is(await editor.exitCodeAfter("configurationDone"), 0);
    assert.match(editor.output.stdout, /^╔═╗\nfrom-shell/);
  }));

test("a text game goes to a page, as graphics do", () =>
  withEditor({ "a.bas": 'DO: LOCATE 1, 1: PRINT "@": LOOP UNTIL INKEY$ = "q"' }, async (editor) => {
    await editor.launchProgram({ open: false });
    const [{ url }] = await Promise.all([editor.next("qbwasm.page"), editor.ask("configurationDone")]);
    assert.match(editor.output.console, `a.bas is at ${url}`);
    await editor.exitCodeAfter("terminate");
  }));

test("a program that does not compile gives its diagnostics", () =>
  withEditor({ "a.bas": "PRINT\n'$INCLUDE:'b.bi'", "b.bi": "\nGOTO nowhere" }, async (editor) => {
    const [{ source, line }, message] = await Promise.all([
      editor.next("output"),
      refusal(editor.launchProgram()),
      editor.next("terminated"),
    ]);
    assert.match(message, /^b\.bi:2:6: error.*There is no label named nowhere/);
    assert.equal([source.name, line], ["b.bi", 2]);
    assert.match(editor.output.stderr, "included from here");
  }));

test("a request that is wrong is refused with the reason", async () => {
  for (const [settings, reason] of [
    [{ args: "one" }, '"args" must be a list of strings'],
    [{ program: "{gone}.bas" }, /^cannot read .*\{gone\}\.bas: no such file/],
  ])
    await withEditor({ "a.bas": "" }, async (editor) => {
      assert.match(await refusal(editor.launchProgram(settings)), reason);
      assert.is(await refusal(editor.ask("stackTrace")), "No program is being debugged.");
      assert.match(await refusal(editor.ask("attach")), 'does not support the request "attach"');
    });
});

const FAILING = {
  "a.bas": lines("DIM a(3)", "Fill a(), 4", "SUB Fill (a(), n)", "  FOR i = 0 TO n: a(i) = i * 2: NEXT", "END SUB"),
};

test("an untrapped error stops the program where it is, with its variables", () =>
  withEditor(FAILING, async (editor) => {
    await editor.launchProgram();
    const { reason, text, column } = await editor.stopAfter("configurationDone");
    assert.equal([reason, text, column], ["exception", "error 9: Subscript out of range", 19]);
    assert.is((await editor.ask("exceptionInfo")).exceptionId, "error 9");
    assert.equal(await editor.stack(), ["SUB Fill a.bas:4", "main module a.bas:2"]);
    assert.is(await editor.value("a(i - 1) / 4"), "1.5");
    assert.is(await editor.exitCodeAfter("continue"), 1);
    assert.is(await refusal(editor.ask("pause")), "The program has ended.");
  }));

test("breakpoints may come before the launch, lines may count from 0, and errors need not stop", () =>
  withEditor(
    FAILING,
    async (editor) => {
      const [early] = await editor.breakAt("a.bas", 2);
      await editor.ask("setExceptionBreakpoints", { filters: [] });
      const [{ breakpoint }] = await Promise.all([editor.next("breakpoint"), editor.launchProgram()]);
      assert.equal([early.verified, breakpoint.verified, breakpoint.id, breakpoint.line], [false, true, early.id, 3]);
      const { line, column } = await editor.stopAfter("configurationDone");
      assert.equal([line, column], [3, 2]);
      assert.is(await editor.exitCodeAfter("continue"), 1);
    },
    { linesStartAt1: false, columnsStartAt1: false },
  ));

test("endless recursion stops with its deep stack, a page at a time", () =>
  withEditor(
    { "a.bas": lines("Down 1", "SUB Down (n&)", "  DIM room AS STRING * 4000: Down n& + 1", "END SUB") },
    async (editor) => {
      await editor.launchProgram();
      const { text, id } = await editor.stopAfter("configurationDone");
      assert.match(text, "Out of stack space");
      const depth = Number(await editor.value("n&", id));
      const { stackFrames, totalFrames } = await editor.ask("stackTrace", { startFrame: depth - 1, levels: 20 });
      assert.ok(depth > 5000);
      assert.equal([totalFrames, ...stackFrames.map(({ name }) => name)], [depth + 1, "SUB Down", "main module"]);
    },
  ));

test.run();
