// `qbwasm dap` with a graphical program, which runs in a served page.
import * as assert from "uvu/assert";
import { withEditor } from "../cli/dap/client.ts";
import { lines } from "../support/projects.ts";
import { browserSuite, exitCodeOf, inTab, pixelAt, titleBecomes } from "./chromium.ts";

const test = browserSuite("debugging a page");

const GAME = {
  "a.bas": lines(
    "SCREEN 13: shade = 4", // 1
    "Plot shade",
    '_TITLE "busy": DO: LOOP UNTIL done',
    '_TITLE "waiting": k$ = INPUT$(1)',
    "PSET (2, 2), shade", // 5
    "ERROR 7",
    "SUB Plot (c)",
    "  PSET (1, 1), c",
    "  seen = POINT(1, 1)",
    "END SUB", // 10
  ),
};

async function pixelBecomes(page, x, y, colour) {
  for (let tries = 0; tries < 200 && (await pixelAt(page, x, y)) !== colour; tries++) await page.waitForTimeout(50);
  assert.is(await pixelAt(page, x, y), colour);
}

for (const hasJspi of [true, false]) {
  test(`a graphical program stops, shows its picture and goes on, ${hasJspi ? "with" : "without"} JSPI`, () =>
    withEditor(GAME, async (editor) => {
      await editor.launchProgram({ open: false });
      await editor.breakAt("a.bas", { line: 9, condition: "c = 4" });
      const [{ url }] = await Promise.all([editor.next("qbwasm.page"), editor.ask("configurationDone")]);
      await inTab(async (page) => {
        if (!hasJspi) await page.addInitScript(() => delete WebAssembly.Suspending);
        await Promise.all([editor.next("stopped"), page.goto(url)]);
        await Promise.all([editor.next("continued"), editor.next("stopped"), page.reload()]);
        assert.equal(await editor.stack(), ["SUB Plot a.bas:9", "main module a.bas:2"]);
        await pixelBecomes(page, 1, 1, "#aa0000");
        assert.is(await editor.value("POINT(1, 1) / 8"), ".5");
        assert.is(await editor.value("INPUT$(1)"), "refused: A watch cannot wait, or read the keyboard.");

        await editor.ask("continue");
        await titleBecomes(page, "busy");
        assert.is((await editor.stopAfter("pause")).line, 3);
        await editor.value("done = 1", undefined, "repl");
        await editor.ask("continue");
        await titleBecomes(page, "waiting");
        assert.is((await editor.stopAfter("pause")).line, 4);
        await editor.value("shade = 15", undefined, "repl");
        await editor.ask("continue");

        const [{ reason }] = await Promise.all([editor.next("stopped"), page.keyboard.press("x")]);
        assert.equal([reason, await editor.value("k$")], ["exception", '"x"']);
        await pixelBecomes(page, 2, 2, "#ffffff");
        assert.is(await editor.exitCodeAfter("continue"), 1);
        assert.is(await exitCodeOf(page), 1);
        assert.match(editor.output.stderr, "a.bas:6: error 7");
      });
    }));
}

test.run();
