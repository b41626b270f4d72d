// What `build` puts in a page. tests/browser/ runs pages.
import { readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { applyDifference, differenceFrom } from "../src/page/difference.ts";
import { qbwasm } from "./support/programs.ts";
import { inProject } from "./support/projects.ts";
import { checkProperty } from "./support/property.ts";

async function shippedBy(cwd, output = "game.html") {
  const { status, stderr } = await qbwasm(["build", "game/a.bas", "-O0", "-o", output], { cwd });
  assert.is(status, 0, stderr);
  return [...stderr.matchAll(/^(.*): \d+ -> \d+ bytes/gm)].map(([, label]) => label).sort();
}

test("a small game's page is under 150 KB, and the same each time", () =>
  inProject(
    {
      "a.bas": `SCREEN 12: PLAY "MB C": INPUT "Name"; n$
DO: CLS: CIRCLE (x, 200), 20, 14: PAINT (x, 200), 14: PRINT USING "##.#"; SIN(x): x = x + RND: _LIMIT 60: LOOP UNTIL INKEY$ <> ""
OPEN "best.txt" FOR OUTPUT AS #1: PRINT #1, n$, x`,
    },
    async (cwd) => {
      await Promise.all(["1.html", "2.html"].map((name) => qbwasm(["build", "a.bas", "-o", name], { cwd })));
      const { size } = statSync(join(cwd, "1.html"));
      assert.ok(size < 150_000, `${size} bytes`);
      assert.ok(readFileSync(join(cwd, "1.html")).equals(readFileSync(join(cwd, "2.html"))));
    },
  ));

test("a page ships what its program names or spells, from its own folder alone", () =>
  inProject(
    {
      "game/a.bas": `i& = _LOADIMAGE("Art\\Title.PNG"): s& = _SNDOPEN("jump" + ".wav"): f& = _LOADFONT(MID$("none.ttf; cour.ttf; arial.ttf", 11, 8), 12)
OPEN "level" + LTRIM$(STR$(n)) + ".txt" FOR INPUT AS 1
READ name$: DATA listed.dat
PRINT _READFILE$("../private.txt"), _READFILE$("link.txt"), _READFILE$(".env")`,
      ...Object.fromEntries(
        [
          "art/title.png",
          "art/unused.png",
          "jump.wav",
          "level1.txt",
          "level22.txt",
          "listed.dat",
          "notes.txt",
          ".env",
        ].map((name) => [`game/${name}`, name]),
      ),
      "private.txt": "private",
    },
    async (cwd) => {
      symlinkSync("../private.txt", join(cwd, "game/link.txt"));
      assert.equal(await shippedBy(cwd), [
        ...["art/title.png", "jump.wav", "level1.txt", "level22.txt", "listed.dat"].map((name) => `game/${name}`),
        "the stand-in for cour.ttf",
      ]);
    },
  ));

test("a page does not ship its own last build", () =>
  inProject({ "game/a.bas": 'PRINT _READFILE$("data/" + COMMAND$)', "game/data/x": "" }, async (cwd) => {
    for (let build = 0; build < 2; build++) assert.equal(await shippedBy(cwd, "game/data/a.html"), ["game/data/x"]);
  }));

test("a difference gives back its target, and is short where most is shared", () => {
  const pieces = fc.array(fc.uint8Array({ maxLength: 400, size: "max" }), { maxLength: 8 });
  checkProperty(
    fc.property(pieces, pieces, (shared, fresh) => {
      const base = new Uint8Array(Buffer.concat(shared));
      const target = Buffer.concat(shared.toReversed().flatMap((piece, index) => [piece, fresh[index] ?? Buffer.of()]));
      const difference = new Uint8Array(Buffer.concat(differenceFrom(base, target)));
      assert.ok(Buffer.concat(applyDifference(base, difference)).equals(target));
      assert.ok(Buffer.concat(differenceFrom(base, base)).length < 100);
    }),
    100,
  );
});

test.run();
