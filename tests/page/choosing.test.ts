// Which files a page takes from its program's folder with no flag, and what the build warns of.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { check } from "../../src/check/check.ts";
import { READERS } from "../../src/embed/choosing/file-uses.ts";
import { ship } from "../../src/embed/ship.ts";
import { runtimeManifest } from "../../src/generated/runtime.ts";
import { disk } from "../../src/node-host/disk.ts";
import { fontFinderFor } from "../../src/node-host/fonts.ts";
import { Diagnostics } from "../../src/source/diagnostics.ts";
import { loadSource } from "../../src/source/load.ts";
import { parse } from "../../src/syntax/parse.ts";
import { LINKS, needing } from "../support/needs.ts";
import { inProject, lines } from "../support/projects.ts";

const PNG = "\x89PNG\r\n\x1a\n";
const OGG = "OggS\0";
const named = (...names) => Object.fromEntries(names.map((name) => [name, name]));

/** Goes as far as choosing, which needs no code to be generated. The files are put in `folder`, with a.bas. */
function shipping(source, files, { folder = "game", prepare, adapt, ...options } = {}) {
  const inFolder = Object.entries({ "a.bas": source, ...files }).map(([name, text]) => [`${folder}/${name}`, text]);
  return inProject(Object.fromEntries(inFolder), async (root) => {
    const home = join(root, folder).replaceAll("\\", "/");
    prepare?.(home);
    const diagnostics = new Diagnostics();
    const settings = { files: { ...disk, ...adapt }, forPage: true, findFont: fontFinderFor(true), ...options };
    const loaded = loadSource(`${home}/a.bas`, settings, diagnostics);
    const program = check(parse(loaded, diagnostics), loaded, diagnostics);
    const { blobs, report } = await ship(program, loaded, settings, diagnostics);
    assert.not(diagnostics.hasErrors, JSON.stringify(diagnostics.inSourceOrder()));
    const list = new TextDecoder().decode(blobs.find(({ keys }) => keys.includes("assets"))?.stored);
    return {
      shipped: report.sizes.map(({ label }) => label.replace(`${home}/`, "")).sort(),
      folders: list
        .split("\0")
        .filter((name) => name.endsWith("/"))
        .sort(),
      leftOut: Object.fromEntries(report.leftOut.map(({ name, reason }) => [name, reason])),
      warnings: report.shippingWarnings.map(({ line, message }) => `${line}: ${message}`),
    };
  });
}

const COMPUTED = 'INPUT f$: OPEN f$ FOR INPUT AS #1: i& = _LOADIMAGE(f$): PRINT "game"';

test("each reader of files is a function of the runtime that takes a string there", () => {
  for (const [name, [, position]] of Object.entries(READERS))
    assert.is(runtimeManifest.functions[name]?.parameters[position], "i64", name);
});

test("a program whose names are all constants gets those files alone, and the folders that it saves into", async () => {
  const source = 'i& = _LOADIMAGE("Art\\Title.PNG"): OPEN "saves/slot1.dat" FOR BINARY AS #1: OPEN f$ FOR OUTPUT AS #2';
  const { shipped, folders, leftOut } = await shipping(
    source,
    named("art/title.png", "art/unused.png", "notes.txt", "saves/.keep"),
  );
  assert.equal(shipped, ["art/title.png"]);
  assert.equal(folders, ["art/", "saves/"]);
  assert.is(leftOut["notes.txt"], "not named by the program");
});

needing(LINKS, test)("a program that works out a name gets all the data in its folder, and nothing else", async () => {
  const data = { ...named("one.lvl", "maps/deep/x.map", "README.txt"), "tiles/grass.dat": PNG };
  const clutter = {
    ...named("old.bas", "lib/x.bi", "tool.exe", "game.html", "game.zip", "art.psd", ".env", ".git/config", "id_rsa"),
    ...named("other/b.bas", "other/b.dat", "screenshots/1.txt", "../outside.txt"),
    game: "\x7fELF",
    "copy.dat": "PK\x03\x04",
    "unused.dat": OGG,
  };
  const prepare = (home) => {
    symlinkSync("../outside.txt", join(home, "link.txt"));
    symlinkSync(".env", join(home, "settings.txt"));
    symlinkSync("..", join(home, "maps/deep/up"));
  };
  const { shipped, leftOut } = await shipping(COMPUTED, { ...data, ...clutter }, { prepare });
  assert.equal(shipped, Object.keys(data).sort());
  assert.is(leftOut["other/"], "other projects");
  assert.is(leftOut["link.txt"], "hidden or private");
  assert.is(leftOut["old.bas"], "source code");
  assert.is(leftOut.game, "programs and earlier builds");
});

test("clutter is shipped if the program names it, and a folder that it names is explored even with a program in it", async () => {
  const source = lines(COMPUTED, 'PRINT _FILEEXISTS("game.exe"); _FILES$("*.zip"); _READFILE$("levels/" + f$)');
  const wanted = named("game.exe", "pack.zip", "levels/1.x");
  const { shipped } = await shipping(source, { ...wanted, ...named("levels/editor.bas", "setup.exe") });
  assert.equal(shipped, Object.keys(wanted).sort());
});

for (const folder of ["Desktop", "Downloads", "me"]) {
  test(`in ${folder}, only what the program or its data names is shipped, with a warning`, async () => {
    const source = lines(
      'OPEN "index.txt" FOR INPUT AS #1: INPUT #1, f$',
      'PRINT _READFILE$(f$ + ".txt"); _FILES$("*.lvl"); "Documents/"',
    );
    const wanted = {
      "index.txt": 'music=Art\\My Tune.ogg,"../outside.txt", .env, b.bas',
      "art/my tune.ogg": OGG,
      "one.lvl": "1",
    };
    const own = named(
      "taxes.txt",
      "me.jpg",
      "x.xyz",
      "Documents/diary.txt",
      ".bashrc",
      ".env",
      "b.bas",
      "../outside.txt",
    );
    const { shipped, warnings } = await shipping(source, { ...wanted, ...own }, { folder });
    assert.equal(shipped, Object.keys(wanted).sort());
    assert.match(warnings.join(), /^2: The build cannot tell which files this opens/);
  });
}

test("beside many other programs, folders that the program does not name are left alone", async () => {
  const crowd = named(...Array.from({ length: 30 }, (_, index) => `p${index}.bas`));
  const { shipped } = await shipping(lines(COMPUTED, 'CHDIR "mine"'), {
    ...crowd,
    ...named("mine/x.dat", "theirs/y.dat"),
  });
  assert.equal(shipped, ["mine/x.dat"]);
});

test("a file that is too large or cannot be read is left out, and the rest is shipped", async () => {
  const adapt = {
    size: (path) => (path.endsWith("huge.dat") ? 2 ** 32 : disk.size(path)),
    read(path, most) {
      if (/(locked|huge)\.dat$/.test(path)) throw new Error("this must not stop the build");
      return disk.read(path, most);
    },
  };
  const { shipped, leftOut, warnings } = await shipping(COMPUTED, named("huge.dat", "locked.dat", "small.dat"), {
    adapt,
  });
  assert.equal(shipped, ["small.dat"]);
  assert.equal(leftOut, { "huge.dat": "too much data", "locked.dat": "unreadable" });
  assert.match(warnings.join(), /too much for one page, so this one lacks huge\.dat/);
});

test("what is named outside the folder is a warning, and a file that is reached by a way round is shipped", async () => {
  const source = lines(
    'CONST SHARE = "..\\shared\\"',
    'PRINT _READFILE$(SHARE + "a.dat"); _READFILE$(SHARE + "b.dat"); _READFILE$("../game/title.dat")',
    'PRINT _READFILE$("../art/" + COMMAND$)',
  );
  const { shipped, warnings } = await shipping(
    source,
    named("../shared/a.dat", "../shared/b.dat", "../art/1", "title.dat"),
  );
  assert.equal(shipped, ["title.dat"]);
  assert.is(warnings.length, 2);
  assert.match(
    warnings[0],
    /^2: The page does not have .* folder: \.\.\/shared\/[ab]\.dat, \.\.\/shared\/[ab]\.dat\.$/,
  );
  assert.match(warnings[1], /^3: The page does not have .* folder: \.\.\/art\.$/);
});

test("data that looks like clutter is shipped if the program asks for its like, but source never is", async () => {
  const source = lines(COMPUTED, 'PRINT f$ + ".lib"; f$ + ".maz"; f$ + ".bas"; f$ + ".exe"');
  const wanted = { "hero.lib": "sprites", "one.maz": "MZ\x10\0", "list.txt": "walk.frm", "walk.frm": "frames" };
  const { shipped } = await shipping(source, { ...wanted, ...named("b.bas", "b.exe", "form.frm") });
  assert.equal(shipped, Object.keys(wanted).sort());
});

test("a picture or a sound that is loaded by a constant name and is not there is a warning", async () => {
  const source = lines(
    'CHDIR "art": a& = _LOADIMAGE("here.png")',
    's& = _SNDOPEN("gone.ogg")',
    '_SAVEIMAGE "made.png": a& = _LOADIMAGE("made.png")',
  );
  assert.equal((await shipping(source, named("art/here.png"))).warnings, [
    "2: gone.ogg was not found, so the page does not have it.",
  ]);
});

test("an embedded file is not reported as left out", async () => {
  const source = lines("$EMBED:'./x.png','x'", 'i& = _LOADIMAGE(_EMBEDDED$("x"), 32, "memory")');
  const { shipped, leftOut } = await shipping(source, named("x.png", "y.png"));
  assert.equal([shipped, Object.keys(leftOut)], [["x.png as 'x'"], ["y.png"]]);
});

test("a system's font gets its stand-in however its name is put together, and only the first of a list", async () => {
  const source =
    'f& = _LOADFONT(d$ + "lucon" + ".ttf", 9): f& = _LOADFONT(MID$("none.ttf; cour.ttf; verdana.ttf", 11, 8), 9)';
  assert.equal((await shipping(source, {})).shipped, ["the stand-in for cour.ttf", "the stand-in for lucon.ttf"]);
});

test("what cannot work in a page is a warning at its line, unless it is never reached", async () => {
  const source = lines(
    'DECLARE DYNAMIC LIBRARY "user32": FUNCTION GetFocus& (): END DECLARE',
    'SHELL _HIDE "ls"',
    'IF _SHELLHIDE("ls") THEN CHAIN "two"',
    'h = _OPENHOST("TCP/IP:80"): PRINT GetFocus&',
    'h = _OPENCLIENT("TCP/IP:80:" + host$)',
    'h = _OPENCLIENT("https://" + host$)',
    'RUN "two.exe"',
    "RUN",
    'SUB Unused: SHELL "ls": END SUB',
  );
  const starts = async (options) =>
    (await shipping(source, {}, options)).warnings.map((each) => each.split(" ", 2).join(" "));
  const always = ["2: SHELL", "3: SHELL", "3: CHAIN", "4: This", "4: _OPENHOST", "5: _OPENCLIENT"];
  assert.equal(await starts({}), [...always, "6: _OPENCLIENT", "7: RUN"]);
  assert.equal(await starts({ allowNet: true }), [...always, "7: RUN"]);
  assert.equal(await starts({ forPage: false }), []);
});

test.run();
