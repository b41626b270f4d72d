// The logic for Windows, on any system. ./platforms.test.ts runs it under Windows's own Node.
import { win32 } from "node:path";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { hostVariables } from "../../src/host/devices.ts";
import { MemoryFileSystem } from "../../src/host/memory-files.ts";
import { chromiumPaths } from "../../src/node-host/chromium.ts";
import { oneByteForEnter } from "../../src/node-host/windows/console.ts";
import { knownFolders, withUnixNames } from "../../src/node-host/windows/environment.ts";
import { fromWindowsPath, NULL_DEVICE, toWindowsPath } from "../../src/node-host/windows/paths.ts";
import { Sandbox } from "../../src/host/wasi/sandbox.ts";
import { besideFile, normalizePath } from "../../src/source/files.ts";
import { checkProperty } from "../support/property.ts";
import { errorOf, startMachine } from "./machine.ts";

const { raw } = String;
const FILES = ["/C:/game/data", "/C:/game/sub/inner", "/C:/secret", "/E:/top", "/UNC/nas/home/ann/notes"];
const VARIABLES = {
  USERPROFILE: raw`C:\Users\Ann`,
  OneDrive: raw`C:\Users\Ann\OneDrive`,
  Tmp: raw`C:\Users\Ann\Temp`,
  APPDATA: raw`C:\Users\Ann\Roaming`,
  LOCALAPPDATA: raw`C:\Users\Ann\Local`,
  ProgramData: raw`C:\ProgramData`,
  ProgramFiles: raw`C:\Program Files`,
  "ProgramFiles(x86)": raw`C:\Program Files (x86)`,
  SystemRoot: raw`C:\WINDOWS`,
};

const grantsOf = (paths) => paths.map((path) => ({ name: path, realPath: path }));

/** Each file holds its own path. */
const onWindows = (start = "/C:/game", environment = []) =>
  startMachine({
    settings: { WINDOWS: 1, WORKING_FOLDER: start },
    environment,
    grants: grantsOf(["/C:/game", "/E:", "/UNC/nas/home"]),
    fileSystem: new MemoryFileSystem(FILES.map((path) => [path, Buffer.from(path)])),
  });

test("drives, roots and shares go to the WASI layer's paths and back", () => {
  const pairs = [
    [raw`C:\my game\a.txt`, "/C:/my game/a.txt"],
    ["E:\\", "/E:"],
    ["\\\\nas\\home\\", "/UNC/nas/home"],
    [raw`\\nas\home\ann`, "/UNC/nas/home/ann"],
  ];
  for (const [native, path] of pairs) assert.equal([fromWindowsPath(native), toWindowsPath(path)], [path, native]);
  assert.equal([raw`c:\a`, raw`\\?\c:\a`, raw`\\?\UNC\nas\b`].map(fromWindowsPath), ["/C:/a", "/C:/a", "/UNC/nas/b"]);
  const named = ["caf\xc3\xa9", "caf\xe9", "SCORES. ", "console", "nul"].map((name) => toWindowsPath(`/C:/${name}`));
  assert.equal(named, [raw`C:\café`, raw`C:\café`, raw`C:\SCORES`, raw`C:\console`, NULL_DEVICE]);
});

test("a name that Windows would take for a device, a stream or another folder is refused", () => {
  const names = ["CON", "con.txt", "Aux .x", "COM1", "LPT9.", "CONOUT$", "nul/x", "a:b", raw`..\x`, ".. ", "...", "\n"];
  for (const name of names) assert.throws(() => toWindowsPath(`/C:/game/${name}`), /EINVAL/, name);
  for (const path of ["/", "/game", "/C:x", "/UNC/nas", "/UNC/./pipe/x", "/UNC/?/C:/x"])
    assert.throws(() => toWindowsPath(path), /ENOENT|EINVAL/, path);
});

test("no spelling takes the sandbox out of its folder, or to another server", () => {
  const looked = [];
  const files = { status: (path) => (looked.push(toWindowsPath(path)), { kind: "folder" }) };
  const sandbox = new Sandbox(files, grantsOf(["/C:/game", "/UNC/nas/home"]));
  const part = fc.constantFrom("..", "..", ".. ", "...", ".", "\\", "..\\..", "C:", "D:", "UNC", "other", "game", "x");
  checkProperty(
    fc.property(fc.array(part, { maxLength: 8 }), (parts) => {
      let reached = raw`C:\game`;
      try {
        reached = toWindowsPath(sandbox.resolve("/C:/game", parts.join("/"), true));
      } catch (error) {
        assert.match(error.code, /^(ENOTCAPABLE|EINVAL)$/);
      }
      assert.match(win32.resolve(reached), /^C:\\game(\\|$)/);
    }),
  );
  assert.throws(() => sandbox.resolve("/C:/game", "../../UNC/other/share/x", true), /ENOTCAPABLE/);
  assert.not(looked.some((path) => path.startsWith("\\\\")));
  assert.is(sandbox.resolve("/UNC/nas/home", "ann", true), "/UNC/nas/home/ann");
});

test("a program may name a file in each of Windows's ways", () => {
  const { text, basic } = onWindows();
  const data = [raw`C:\game\data`, "c:/GAME/data", "C:data", raw`\game\data`, raw`C:\..\game\data`, "/C:/game/data"];
  for (const name of [...data, raw`\\?\C:\game\data`]) assert.is(text.readWholeFile(name), "/C:/game/data", name);
  for (const name of [raw`e:\top`, "E:top"]) assert.is(text.readWholeFile(name), "/E:/top", name);
  assert.is(text.readWholeFile(raw`\\NAS\home\ann\notes`), "/UNC/nas/home/ann/notes");
  const outside = [raw`C:\secret`, raw`..\secret`, raw`\secret`, raw`D:\data`, raw`..\..\E:\top`, raw`\\nas\other\x`];
  for (const name of [...outside, raw`\\.\pipe\x`])
    assert.is(
      errorOf(() => text.readWholeFile(name)),
      70,
      name,
    );
  basic.renameFile("C:data", raw`C:\game\sub\moved`);
  assert.is(text.firstMatchingFile(raw`C:sub\m*`), "moved");
});

test("folders are shown as Windows shows them, and can be given back", () => {
  const { text, basic } = onWindows();
  const visits = [
    ["sub", "C:\\game\\sub\\"],
    ["e:", "E:\\"],
    ["..", "E:\\"],
    ["C:", "C:\\game\\"],
    [raw`\\nas\home\ann`, "\\\\nas\\home\\ann\\"],
    [raw`..\..`, "\\\\nas\\home\\"],
    [raw`\ann`, "\\\\nas\\home\\ann\\"],
  ];
  for (const [name, shown] of visits) {
    basic.changeFolder(name);
    assert.is(text.currentFolderName(), shown);
    basic.changeFolder(text.currentFolderName());
    assert.is(text.fullPath("."), shown);
  }
  assert.equal([text.startFolderName(), text.fullPath("notes")], ["C:\\game\\", raw`\\nas\home\ann\notes`]);
  assert.is(onWindows("/E:").text.readWholeFile("top"), "/E:/top");
});

test("the names of variables ignore letter case, on Windows alone", () => {
  const { text, basic } = onWindows(undefined, ["ComSpec=cmd.exe", "Path=a"]);
  basic.setEnvironment("PATH=b");
  assert.equal([text.environmentValue("COMSPEC"), text.environmentValue("path")], ["cmd.exe", "b"]);
  assert.is(basic.environmentCount(), 2);
  assert.is(startMachine({ settings: {}, environment: ["ComSpec=x"] }).text.environmentValue("COMSPEC"), "");
  assert.equal(withUnixNames({ UserProfile: "p", USERNAME: "n", user: "u" }), {
    ...{ UserProfile: "p", USERNAME: "n", user: "u" },
    HOME: "p",
  });
});

test("_DIR$ gives Windows's folders", () => {
  const folders = knownFolders(VARIABLES, (path) => path.endsWith("Documents"));
  const { text } = onWindows(undefined, hostVariables(folders));
  const expected = {
    temp: raw`Users\Ann\Temp`,
    "my documents": raw`Users\Ann\OneDrive\Documents`,
    desktop: raw`Users\Ann\Desktop`,
    home: raw`Users\Ann`,
    "program data": raw`Users\Ann\Roaming`,
    "local data": raw`Users\Ann\Local`,
    programdata: "ProgramData",
    "program files": "Program Files",
    "program files (x86)": "Program Files (x86)",
    fonts: raw`WINDOWS\Fonts`,
  };
  for (const [kind, path] of Object.entries(expected)) assert.is(text.knownFolder(kind), `C:\\${path}\\`);
});

test("the console's Enter is one byte, wherever its reads are cut", () => {
  const typed = Buffer.from("ab\r\n\r\nc\r\r\n");
  for (let cut = 0; cut <= typed.length; cut++) {
    const filter = oneByteForEnter();
    assert.is(String(Buffer.concat([typed.subarray(0, cut), typed.subarray(cut)].map(filter))), "ab\r\rc\r\r");
  }
});

test("the compiler keeps the root of a path", () => {
  assert.is(besideFile(raw`\\nas\home\game.bas`, raw`lib\..\a.bi`), "//nas/home/a.bi");
  assert.is(besideFile(raw`C:\game.bas`, raw`\\nas\home\a.bi`), "//nas/home/a.bi");
  assert.equal(["E:\\", raw`E:\a\..\..\b`, "/", "a//./b/"].map(normalizePath), ["E:/", "E:/../b", "/", "a/b"]);
});

test("Chrome and Edge are looked for where Windows and macOS install them", () => {
  const onWindows = chromiumPaths("win32", VARIABLES);
  assert.ok(onWindows.includes(raw`C:\Program Files (x86)\Microsoft\Edge\Application\msedge.exe`));
  assert.ok(onWindows.includes(raw`C:\Users\Ann\Local\Google\Chrome\Application\chrome.exe`));
  assert.ok(chromiumPaths("darwin", {}).includes("/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"));
});

test.run();
