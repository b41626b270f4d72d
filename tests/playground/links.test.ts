import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { linkTo, readFormat1, readFormat2 } from "../../playground/projects/links.ts";
import { EMPTY_FOLDER, newProject } from "../../playground/projects/project.ts";
import { decodeText, encodeText } from "../../playground/projects/text.ts";
import { checkProperty } from "../support/property.ts";
import { EDITED_STARFALL, EDITED_WRAP_TEXT } from "./released-links.ts";

const packed = (contents) => deflateSync(JSON.stringify(contents)).toString("base64url");
const bytesOf = (project, path) => Buffer.from(project.files.get(path).bytes);
const failureOf = (promise) =>
  promise.then(
    () => assert.unreachable("it was accepted"),
    (error) => error.message,
  );

test("a released link opens with its path, its text and its encoding", async () => {
  const starfall = await readFormat1(EDITED_STARFALL.slice("#v1=".length));
  assert.is(starfall.entry, "examples/starfall/starfall.bas");
  assert.match(bytesOf(starfall, starfall.entry).toString("latin1"), 'PRINT "\xc9\xcd"; ASC("\xdb")');
  const wrapText = await readFormat1(EDITED_WRAP_TEXT.slice("#v1=".length));
  assert.match(bytesOf(wrapText, "examples/wrap-text.bas").toString("utf8"), 'LEN("é")');
});

test("a released link opens even if a project could not have its file's name", async () => {
  const { entry } = await readFormat1(packed({ entry: "what?.bas", source: "", isUtf8: false }));
  assert.is(entry, "what_.bas");
});

test("a link brings back each text file's bytes", () =>
  checkProperty(
    fc.asyncProperty(fc.string({ unit: "grapheme" }), fc.boolean(), fc.boolean(), async (line, isUtf8, usesCrLf) => {
      const file = encodeText({ text: `' é${line}\n`, isUtf8, usesCrLf });
      const files = new Map(Object.entries({ "a.bas": file, "lib/b.bm": file, "saves/": EMPTY_FOLDER }));
      const { fragment } = await linkTo(newProject(line, "a.bas", files), new Map());
      const project = await readFormat2(fragment.slice("v2=".length));
      assert.equal([...project.files.keys()], [...files.keys()]);
      assert.equal(project.files.get("lib/b.bm"), file);
      assert.is(decodeText(project.files.get("a.bas")).text, `' é${line}\n`);
    }),
    60,
  ));

test("a link names the files that it leaves out, unless its example has them", async () => {
  const [picture, sound] = [{ bytes: Uint8Array.of(1, 0) }, { bytes: Uint8Array.of(2, 0) }];
  const files = new Map(Object.entries({ "a.bas": EMPTY_FOLDER, "own.png": picture, "same.wav": sound }));
  const assets = new Map(Object.entries({ "own.png": sound, "same.wav": sound }));
  assert.equal((await linkTo(newProject("a", "a.bas", files), assets)).leftOut, ["own.png"]);
});

test("a link cannot choose its project's id, or whose saved files it takes over", async () => {
  const files = [{ path: "a.bas", text: "" }];
  const project = await readFormat2(packed({ name: "a", entry: "a.bas", files, id: "mine", formerOwner: "mine" }));
  assert.is.not(project.id, "mine");
  assert.is(project.formerOwner, undefined);
});

test("a link is refused if it leads outside its project, lacks its main file or inflates without end", async () => {
  const linkWith = (path, text = "") => readFormat2(packed({ name: "a", entry: "a.bas", files: [{ path, text }] }));
  assert.match(await failureOf(linkWith("../a.bas")), "outside the project");
  assert.match(await failureOf(linkWith("b.bas")), "lacks its main file");
  assert.match(await failureOf(linkWith("a.bas", " ".repeat(33 << 20))), "too large");
});

test.run();
