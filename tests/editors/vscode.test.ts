// The VS Code extension. Packing needs the registry, so that test runs only where TEST_INSTALL is set.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { DEFAULT_STYLE, KEYWORD_CASES } from "../../src/format/style.ts";
import { execute, inTemporaryFolder } from "../support/programs.ts";
import { writeFiles } from "../support/projects.ts";

const readJson = (name) => JSON.parse(readFileSync(`editors/vscode/${name}`, "utf8"));
const { contributes, main } = readJson("package.json");

test("the settings of the formatter are its own, with its defaults", () => {
  const { properties } = contributes.configuration;
  const settings = Object.entries(properties).filter(([name]) => name.startsWith("qbwasm.format."));
  assert.equal(Object.fromEntries(settings.map(([name, about]) => [name.split(".")[2], about.default])), DEFAULT_STYLE);
  assert.equal(properties["qbwasm.format.keywords"].enum, [...KEYWORD_CASES]);
});

test("a new line is indented after a block's first line, and a block's last line moves out", () => {
  const rules = readJson("language-configuration.json").indentationRules;
  const matching = ({ pattern, flags }, lines) => lines.filter((line) => new RegExp(pattern, flags).test(line));
  const opening = ["If a Then ' why", "10 FOR i = 1 TO 2", "do", "Sub Show (a)", "Type Ship", "Declare Library"];
  const branches = ["Else", "ElseIf a Then", "Case 1"];
  const closing = ["End If", "endif", "NEXT i", "Loop Until a", "End Sub", "$END IF"];
  const plain = [
    "If a Then b = 1",
    "For i = 1 To 2: Next",
    "done = 1",
    "nextOne = 1",
    "type AS LONG",
    "End",
    "Exit Do",
  ];
  const lines = [...opening, ...branches, ...closing, ...plain];
  assert.equal(matching(rules.increaseIndentPattern, lines), [...opening, ...branches]);
  assert.equal(matching(rules.decreaseIndentPattern, lines), [...branches, ...closing]);
});

(process.env.TEST_INSTALL ? test : test.skip)("the .vsix holds what it names, and a compiler that works alone", () =>
  inTemporaryFolder(async (root) => {
    const packed = await execute(
      process.execPath,
      [...process.execArgv, "scripts/pack-extension.ts", `${root}/a.vsix`],
      {
        timeout: 600_000,
      },
    );
    assert.is(packed.status, 0, packed.stdout + packed.stderr);
    writeFiles(root, {
      ...unzipSync(readFileSync(`${root}/a.vsix`)),
      "a.bas": 'PRINT _LOADFONT("cour.ttf", 20) > 0; _WIDTH(_LOADIMAGE("a.svg", 32)): SYSTEM',
      "a.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>',
    });
    for (const path of [main, contributes.grammars[0].path, contributes.languages[0].configuration])
      assert.ok(existsSync(join(root, "extension", path)), path);
    const options = { cwd: root, env: { ...process.env, QBWASM_CACHE: join(root, "cache") } };
    const command = ["extension/compiler/dist/start.cjs", "run", "a.bas", "--no-browser"];
    const { stdout, stderr } = await execute(process.execPath, command, options);
    assert.is(stdout, "-1  7 \n", stderr);
    // This page needs an optional part, the pad, which Node's bundle imports from dist/browser/.
    writeFiles(root, { "b.bas": 'DO: LOOP UNTIL INKEY$ = "q"' });
    const built = await execute(process.execPath, [command[0], "build", "b.bas", "-O0", "-o", "b.html"], options);
    assert.is(built.status, 0, built.stderr);
  }),
);

test.run();
