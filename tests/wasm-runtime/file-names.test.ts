import { readdirSync } from "node:fs";
import { join, sep } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { errorOf, makeFolder, startMachine } from "../host/machine.ts";

function matching({ text }, pattern) {
  const names = [];
  for (let name = text.firstMatchingFile(pattern); name; name = text.nextMatchingFile()) names.push(name);
  return names.sort();
}

test("names from Windows are found", () => {
  const { basic, text, contentsOf } = startMachine({ files: { "Data/Level1.txt": "one" } });
  assert.is(text.readWholeFile("DATA\\level1.TXT"), "one");
  basic.writeWholeFile("data\\New.txt", "new");
  assert.is(contentsOf("Data/New.txt"), "new");
  assert.is(text.readWholeFile("data/NEW.TXT"), "new");
  basic.renameFile("data/new.txt", "data/Other");
  assert.equal(
    [basic.fileExists("data/OTHER"), basic.fileExists("data/New.txt"), basic.fileExists("data")],
    [-1, 0, 0],
  );
});

test("the program's folder is tried after the working folder, until a CHDIR", () => {
  const programFolder = makeFolder({ both: "program", "only/here": "found" });
  const { basic, text, folder } = startMachine({ programFolder, files: { both: "working" } });
  assert.equal([text.readWholeFile("both"), text.readWholeFile("only/here")], ["working", "found"]);
  basic.writeWholeFile("new", "");
  basic.writeWholeFile("only/new", "");
  assert.equal(readdirSync(folder).sort(), ["both", "new"]);
  assert.equal(readdirSync(`${programFolder}/only`).sort(), ["here", "new"]);
  basic.changeFolder(".");
  assert.is(basic.fileExists("only/here"), 0);
});

test("folders are made, entered and removed", () => {
  const { basic, text, folder } = startMachine();
  basic.makeFolder("sub/");
  assert.is(
    errorOf(() => basic.makeFolder("sub")),
    75,
  );
  basic.changeFolder("sub");
  basic.writeWholeFile(`${text.currentFolderName()}file`, "");
  assert.equal([text.currentFolderName(), text.startFolderName()], [join(folder, "sub/"), folder + sep]);
  assert.equal([text.fullPath("./file"), text.fullPath("..")], [join(folder, "sub/file"), folder + sep]);
  basic.changeFolder("..");
  assert.is(
    errorOf(() => basic.removeFolder("sub")),
    75,
  );
  basic.killFiles("sub/file");
  basic.removeFolder("sub");
  assert.is(basic.folderExists("sub"), 0);
  assert.is(
    errorOf(() => basic.changeFolder("sub")),
    76,
  );
});

test("wildcards choose files", () => {
  const machine = startMachine({ files: { "a.txt": "", "ab.txt": "", "B.TXT": "", "c.dat": "", "d.txt/x": "" } });
  assert.equal(matching(machine, ""), ["../", "./", "B.TXT", "a.txt", "ab.txt", "c.dat", "d.txt/"]);
  assert.equal(matching(machine, "?.DAT"), ["c.dat"]);
  assert.is(errorOf(machine.text.nextMatchingFile), 5);
  machine.basic.killFiles("*.txt");
  assert.equal(readdirSync(machine.folder).sort(), ["B.TXT", "c.dat", "d.txt"]);
  assert.equal(
    ["*.bas", "d.txt", ""].map((name) => errorOf(() => machine.basic.killFiles(name))),
    [53, 53, 53],
  );
  machine.basic.printFiles("c.*");
  assert.is(machine.printed(), `${machine.folder}${sep}\nc       .dat       0 Bytes free\n`);
});

test("a folder is listed whole, however many batches that takes", () => {
  const names = Array.from({ length: 400 }, (_, i) => `${"n".repeat(60)}${i}`).sort();
  assert.equal(matching(startMachine({ files: Object.fromEntries(names.map((name) => [name, ""])) }), "n*"), names);
});

test.run();
