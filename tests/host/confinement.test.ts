import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { grantsFor, nodeFileSystem } from "../../src/node-host/file-system.ts";
import { Sandbox } from "../../src/host/wasi/sandbox.ts";
import { needing, UNIX } from "../support/needs.ts";
import { errorOf, makeFolder, startMachine } from "./machine.ts";

// ./windows.test.ts has the tests for Windows's paths.
const withLinks = needing(UNIX, test);

/** `game` is granted. Its neighbour's name starts the same way. */
function makeTree() {
  const root = makeFolder({ "game/inside": "in", "game/sub/file": "", "game2/private": "kept", "game2/empty/x": "" });
  const links = {
    relative: "../game2",
    absolute: `${root}/game2`,
    toFile: "../game2/private",
    dangling: "../game2/new",
    home: `${root}/game/sub/../inside`,
    loop: "loop",
  };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, `${root}/game/${name}`);
  return root;
}

withLinks("every statement is refused outside the granted folders", () => {
  const root = makeTree();
  const { basic } = startMachine({ folder: `${root}/game` });
  for (const outside of ["../game2", `${root}/game2`, "sub\\..\\..\\game2", "relative", "absolute"]) {
    const attempts = [
      () => basic.readWholeFile(`${outside}/private`),
      () => basic.readWholeFile(`${outside}/missing/file`),
      () => basic.openFile(`${outside}/new`, 4, 0, 0, 1, -1),
      () => basic.makeFolder(`${outside}/new`),
      () => basic.removeFolder(`${outside}/empty`),
      () => basic.changeFolder(outside),
      () => basic.killFiles(`${outside}/private`),
      () => basic.killFiles(`${outside}/*`),
      () => basic.printFiles(outside),
      () => basic.renameFile("inside", `${outside}/new`),
      () => basic.renameFile(`${outside}/private`, "taken"),
    ];
    for (const attempt of attempts) assert.is(errorOf(attempt), 70, `${outside}: ${attempt}`);
    assert.equal([basic.fileExists(`${outside}/private`), basic.folderExists(outside)], [0, 0]);
  }
  for (const link of ["toFile", "dangling"])
    assert.is(
      errorOf(() => basic.writeWholeFile(link, "changed")),
      70,
    );
  assert.is(
    errorOf(() => basic.removeFolder(".")),
    70,
  );
  assert.equal(readdirSync(`${root}/game2`).sort(), ["empty", "private"]);
  assert.is(readFileSync(`${root}/game2/private`, "utf8"), "kept");
});

withLinks("links and absolute paths work within the granted folders", () => {
  const root = makeTree();
  const { text } = startMachine({ folder: `${root}/game`, directories: [`${root}/game/relative`] });
  for (const name of ["home", `${root}/game/inside`, "../game/inside"]) assert.is(text.readWholeFile(name), "in");
  for (const name of ["toFile", "../game2/private", "absolute/private"]) assert.is(text.readWholeFile(name), "kept");
  assert.is(
    errorOf(() => text.readWholeFile("loop")),
    53,
  );
});

withLinks("the host refuses by itself what the runtime would not ask", () => {
  const root = makeTree();
  const sandbox = new Sandbox(nodeFileSystem, grantsFor([`${root}/game`]));
  for (const path of ["..", "../game2/private", "sub/../../game2", "relative/../game2", `${root}/game2`, "dangling/"]) {
    assert.throws(() => sandbox.resolve(`${root}/game`, path, false), /ENOTCAPABLE/, path);
  }
  assert.throws(() => sandbox.resolve(`${root}/game/relative`, "private", true), /ENOTCAPABLE/);
  assert.is(sandbox.resolve(`${root}/game`, "dangling", false), `${root}/game/dangling`);
});

withLinks("an untrapped refusal names --dir", () => {
  const root = makeTree();
  const machine = startMachine({ folder: `${root}/game` });
  machine.basic.registerSourceFiles(machine.variable("game.bas"));
  machine.basic.armHandler(0);
  assert.throws(
    () => machine.basic.readWholeFile("../game2/private"),
    (exit) => exit.status === 1,
  );
  assert.match(machine.stderr, `error 70: Permission denied: ${root}/game2/private is outside`);
  assert.match(machine.stderr, "--dir");
});

test.run();
