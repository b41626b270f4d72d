import fc from "fast-check";
import { zipSync } from "fflate";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { ProjectDisk } from "../../playground/compiler/project-disk.ts";
import { importOf, programsAmong, withoutWrapper } from "../../playground/projects/importing.ts";
import {
  adding,
  changesBetween,
  creating,
  deleting,
  newProject,
  renaming,
  showing,
} from "../../playground/projects/project.ts";
import { decodeText, encodeText } from "../../playground/projects/text.ts";
import { zipOf } from "../../playground/projects/zip.ts";
import { checkProperty } from "../support/property.ts";

const latin1 = (text) => new Uint8Array(Buffer.from(text, "latin1"));
const filesOf = (texts) => new Map(Object.entries(texts).map(([path, text]) => [path, { bytes: latin1(text) }]));
const game = () => newProject("game", "src/game.bas", filesOf({ "src/game.bas": "", "src/art/a.png": "", srcs: "" }));
const pathsOf = ({ files }) => [...files.keys()].sort();

test("a renamed folder takes its files, the main file and the tabs with it", () => {
  const moved = renaming(showing(game(), "src/art/a.png"), "src/", "old\\code");
  assert.equal(pathsOf(moved), ["old/code/art/a.png", "old/code/game.bas", "srcs"]);
  assert.equal([moved.entry, moved.shown], ["old/code/game.bas", "old/code/art/a.png"]);
  assert.equal(moved.tabs, [moved.entry, moved.shown]);
});

test("a name is refused if it is taken in any letter case, or could not be unpacked", () => {
  for (const name of ["SRC/Game.bas", "src/art", "Src/", "srcs/inner.txt"])
    assert.throws(() => creating(game(), name), /already has/, name);
  for (const name of ["../a", "/a", "c:/a", "a?", "."]) assert.throws(() => creating(game(), name), undefined, name);
  assert.throws(() => renaming(game(), "srcs", "src/game.bas"), /already has/);
  assert.throws(() => adding(game(), filesOf({ "src/art": "" })), /both a file and a folder/);
  assert.is(renaming(game(), "src/game.bas", "src/GAME.BAS").entry, "src/GAME.BAS");
});

test("deleting a file closes its tab and keeps its folder, and the main file cannot go", () => {
  const project = deleting(showing(game(), "src/art/a.png"), "src/art/a.png");
  assert.equal(pathsOf(project), ["src/art/", "src/game.bas", "srcs"]);
  assert.equal([project.shown, ...project.tabs], ["src/game.bas", "src/game.bas"]);
  assert.throws(() => deleting(project, "src/"), /is the main file/);
});

test("the compiler's disk follows the changes, and lists empty folders", () => {
  const [disk, before] = [new ProjectDisk(), game()];
  disk.apply(changesBetween(new Map(), before.files));
  assert.equal(disk.list("./src/"), ["art", "game.bas"]);
  disk.apply(changesBetween(before.files, deleting(before, "src/art/a.png").files));
  assert.equal([disk.list("."), disk.list("src/art"), disk.list("none")], [["src", "srcs"], [], undefined]);
  assert.is(disk.read("src/art/a.png"), undefined);
});

test("a file's text is written back as the same bytes, whatever they are", () => {
  const line = fc.uint8Array({ min: 32 }).map((bytes) => Buffer.from(bytes).toString("latin1"));
  const utf8Line = fc.string({ unit: "grapheme" }).map((text) => Buffer.from(text).toString("latin1"));
  const lines = fc.oneof(fc.array(line), fc.array(utf8Line));
  const property = fc.property(
    fc.constantFrom("", "\xef\xbb\xbf"),
    lines,
    fc.constantFrom("\n", "\r\n"),
    (mark, each, end) => {
      const bytes = latin1(`${mark}'${each.join(end)}`);
      assert.equal(encodeText(decodeText({ bytes })).bytes, bytes);
    },
  );
  checkProperty(property);
});

test("typed box drawing stays itself, even where its bytes would also be UTF-8", () => {
  assert.is(decodeText(encodeText({ text: "═╗", isUtf8: false })).text, "═╗");
});

test("UTF-16 is read, and DOS's end of file is hidden", () => {
  assert.is(decodeText({ bytes: Buffer.from("\ufeffPRINT 'π\r\nEND", "utf16le") }).text, "PRINT 'π\nEND");
  assert.is(decodeText({ bytes: latin1("END\r\n\x1a") }).text, "END\n");
});

test("a project survives a zip", () => {
  const files = filesOf({ "é.bas": "PRINT \xdb", "art/a.png": "\x89PNG\r\n", "saves/": "" });
  assert.equal(importOf([["game.zip", zipOf(files)]]), { files, name: "game", refused: [] });
});

test("a zip loses its wrapping folder and a system's own files, and no path leads out of it", () => {
  const paths = ["Pong/", "Pong/a.bas", "Pong/.git/HEAD", "__MACOSX/Pong/._a.bas", "../evil.bas"];
  const imported = importOf([["x.zip", zipSync(Object.fromEntries(paths.map((path) => [path, latin1("")])))]]);
  assert.equal(imported.refused, ["../evil.bas"]);
  assert.equal(withoutWrapper(imported), { name: "Pong", files: filesOf({ "a.bas": "" }) });
  assert.throws(
    () => importOf([["bad.zip", latin1("PK, and no more of a zip than that")]]),
    /bad.zip cannot be unpacked/,
  );
});

test("the likeliest main file is one that nothing includes, near the top, and named as the project is", () => {
  const files = filesOf({
    "tools/pong.bas": "",
    "editor.bas": "' the larger of the two at the top ............",
    "PONG.BAS": "'$INCLUDE: 'lib\\Maths.bas'",
    "lib/maths.bas": "",
  });
  assert.equal(programsAmong(files, "Pong"), ["PONG.BAS", "editor.bas", "tools/pong.bas"]);
});

test.run();
