// What `build` writes and says for a page. tests/browser/ runs pages.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { unzipSync } from "fflate";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { toBase64 } from "../../src/page/base64.ts";
import { qbwasm } from "../support/programs.ts";
import { inProject, lines } from "../support/projects.ts";
import { checkProperty } from "../support/property.ts";

async function build(cwd, output, ...flags) {
  const { status, stderr } = await qbwasm(["build", "a.bas", "-o", output, ...flags], { cwd });
  assert.is(status, 0, stderr);
  return { stderr, bytes: readFileSync(join(cwd, output)) };
}

test("a one-line program's page is under 100 KB", () =>
  inProject({ "a.bas": 'PRINT "Hello"' }, async (cwd) => {
    const { stderr, bytes } = await build(cwd, "a.html");
    assert.is(stderr, "");
    assert.ok(bytes.length < 100_000, `${bytes.length} bytes`);
  }));

test("a page holds the notices of the runtime, and of only those substitute fonts that it carries", () =>
  inProject({ "a.bas": 'PRINT _LOADFONT("cour.ttf", 20); _LOADFONT("lucon.ttf", 20)' }, async (cwd) => {
    const [, notices] = /id="notices">([^]*?)<\/script>/.exec((await build(cwd, "a.html", "-O0")).bytes.toString());
    const wanted = ["The qbwasm authors", "Apache License", "Sun Microsystems", "Cousine Project", "by Bitstream"];
    for (const text of wanted) assert.match(notices, text);
    assert.not.match(notices, "Arimo");
  }));

test("a small game's page is under 150 KB, and the same each time, also in a zip and beside earlier builds", () =>
  inProject(
    {
      "a.bas": `SCREEN 12: PLAY "MB C": INPUT "Name"; n$
DO: CLS: CIRCLE (x, 200), 20, 14: PAINT (x, 200), 14: PRINT USING "##.#"; SIN(x): x = x + RND: _LIMIT 60: LOOP UNTIL INKEY$ <> ""
OPEN "data/" + n$ FOR BINARY AS #1: PUT #1, , x`,
      "data/x": "level",
    },
    async (cwd) => {
      const page = (await build(cwd, "data/a.html")).bytes;
      assert.ok(page.length < 150_000, `${page.length} bytes`);
      const zip = (await build(cwd, "data/a.zip")).bytes;
      assert.equal(Object.keys(unzipSync(zip)), ["index.html"]);
      assert.ok(page.equals(unzipSync(zip)["index.html"]));
      assert.ok(zip.length < 0.8 * page.length);
      const again = await qbwasm(["build", "a.bas", "-o", "b.zip"], { cwd, env: { TZ: "Pacific/Auckland" } });
      assert.ok(readFileSync(join(cwd, "b.zip")).equals(zip), again.stderr);
    },
  ));

test("the report on many files and warnings is short, with the warnings last, and --verbose gives it all", () => {
  const files = Object.fromEntries(
    Array.from({ length: 300 }, (_, index) => [`maps/${index}.map`, `${index}`.repeat(100)]),
  );
  const source = lines("PRINT _READFILE$(COMMAND$)", ...Array(40).fill('SHELL "ls"'), 'CHAIN "two"');
  return inProject({ "a.bas": source, "old.bas": "", ...files }, async (cwd) => {
    const brief = (await build(cwd, "a.html", "-O0")).stderr;
    assert.match(brief, /^Shipped 300 files, 79 KB: maps\/ \(79 KB\)\nLeft out \(source code\): old\.bas\n/);
    assert.match(
      brief,
      /a\.bas:2:1: warning: SHELL[^]*a\.bas:42:1: warning: CHAIN[^]*--verbose shows 38 more warnings\.\n$/,
    );
    assert.ok(brief.split("\n").length < 25, brief);
    const full = (await build(cwd, "a.html", "-O0", "--verbose")).stderr;
    assert.is(full.match(/^maps\/\d+\.map: \d+ -> \d+ bytes/gm).length, 300);
    assert.is(full.match(/warning:/g).length, 41);
    assert.match(full, "old.bas: left out (source code)\n");
  });
});

test("--allow-net is refused for a module, whose host decides", () =>
  inProject({ "a.bas": "PRINT" }, async (cwd) => {
    const { status, stderr } = await qbwasm(["build", "a.bas", "--allow-net"], { cwd });
    assert.is(status, 2);
    assert.match(stderr, "qbwasm run --allow-net");
  }));

test("base 64 is the same as Node's", () => {
  checkProperty(fc.property(fc.uint8Array(), (bytes) => toBase64(bytes) === Buffer.from(bytes).toString("base64")));
});

test.run();
