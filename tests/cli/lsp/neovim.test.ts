// The server under a real editor, set up as the manual says.
import { spawnSync } from "node:child_process";
import { chmodSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { need, needing, UNIX } from "../../support/needs.ts";
import { CLI, execute } from "../../support/programs.ts";
import { inProject, lines } from "../../support/projects.ts";

const NEOVIM = need("Neovim", UNIX.isMet && spawnSync("nvim", ["--version"]).status === 0, "REQUIRE_NEOVIM");
const utf8 = (text) => Buffer.from(text);

needing(NEOVIM, test)("Neovim fixes an error, goes to a definition, renames and formats", () => {
  const files = {
    "init.lua": /```lua\n([^`]*)```/.exec(readFileSync("docs/editors.md", "utf8"))[1],
    "bin/qbwasm": lines("#!/bin/sh", `exec "${process.execPath}" "${CLI}" "$@"`),
    "game.bas": utf8(lines("option _explicit", "'$INCLUDE:'state.bi'", "if score then", 'print "é😀";scoer', "end if")),
    "state.bi": 'CONST BAR = "\xdb\xb0": DIM SHARED score\r\n',
  };
  return inProject(files, async (cwd) => {
    chmodSync(`${cwd}/bin/qbwasm`, 0o755);
    const homes = Object.fromEntries(["CACHE", "STATE", "DATA"].map((each) => [`XDG_${each}_HOME`, `${cwd}/.home`]));
    const env = { ...process.env, ...homes, PATH: `${cwd}/bin:${process.env.PATH}` };
    const args = ["--headless", "--clean", "-n", "-S", resolve("tests/cli/lsp/neovim.lua")];
    const { stdout } = await execute("nvim", args, { cwd, env });
    assert.equal(JSON.parse(stdout), { marked: "scoer", definition: ["state.bi", "score"] });
    assert.fixture(
      readFileSync(`${cwd}/game.bas`, "utf8"),
      lines("Option _Explicit", "'$Include:'state.bi'", "If points Then", '    Print "é😀"; points', "End If"),
    );
    assert.is(readFileSync(`${cwd}/state.bi`, "latin1"), files["state.bi"].replace("score", "points"));
  });
});

test.run();
