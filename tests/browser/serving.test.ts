// `qbwasm run` of a graphical program, and --watch.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, readFileSync, renameSync, symlinkSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import * as assert from "uvu/assert";
import { decodeMessage, encodeMessage } from "../../src/host/remote.ts";
import { LINUX, needing, UNIX } from "../support/needs.ts";
import { CLI, qbwasm } from "../support/programs.ts";
import { inProject, writeFiles } from "../support/projects.ts";
import { browserSuite, dropOn, exitCodeOf, inTab, pixelAt, titleBecomes } from "./chromium.ts";
import { assertRedFromGpu, RED_HARDWARE_SCREEN, spyOnGpu } from "./gpu-spies.ts";

const test = browserSuite("a served page");

/** Runs the command in the project's folder `game`, and gives `work` the address that it prints. */
function serving(files, args, work, env = () => ({})) {
  return inProject(files, async (root) => {
    const cwd = join(root, "game");
    const options = { cwd, env: { ...process.env, QBWASM_CACHE: join(root, "cache"), ...env(root) } };
    const child = spawn(process.execPath, [CLI, "run", ...args], options);
    const closed = once(child, "close");
    let stderr = "";
    try {
      const url = await new Promise((resolve, reject) => {
        child.stderr.on("data", (chunk) => /http\S+\n/.test((stderr += chunk)) && resolve(/http\S+/.exec(stderr)[0]));
        closed.then(() => reject(new Error(stderr)));
      });
      return await work({ url, root, cwd, ending: async () => ({ status: (await closed)[0], stderr }) });
    } finally {
      child.kill();
      await closed;
    }
  });
}

test("a graphical program uses the real folder and fonts, and its code ends the command", () =>
  serving(
    {
      "game/a.bas": `SCREEN 13: PSET (1, 1), 15
_WRITEFILE "out.txt", _READFILE$("Data\\IN.txt") + COMMAND$ + STR$(_LOADFONT("cour" + ".ttf", 16) > 0)
_WRITEFILE "../outside.txt", "x"`,
      "game/data/in.txt": "from disk ",
    },
    ["a.bas", "-O0", "--no-open", "--", "arg"],
    async ({ url, root, cwd, ending }) => {
      assert.match(url, /^http:\/\/127\.0\.0\.1:\d+\//);
      await inTab(async (page) => {
        await page.goto(url);
        assert.is(await exitCodeOf(page), 1);
        assert.is(await pixelAt(page, 1, 1), "#ffffff");
        await page.getByRole("button", { name: "Run again" }).waitFor();
        await page
          .waitForResponse((response) => response.request().postData()?.includes("status"), { timeout: 1000 })
          .catch(() => {});
      });
      const { status, stderr } = await ending();
      assert.is(status, 1);
      assert.match(stderr, "a.bas:3: error 70");
      assert.is(readFileSync(join(cwd, "out.txt"), "utf8"), "from disk arg-1");
      assert.not(existsSync(join(root, "outside.txt")));
    },
  ));

needing(UNIX, test)("the server answers only at its own address, and confines each path itself", () =>
  serving(
    { "game/a.bas": "SCREEN 12", "secret.txt": "" },
    ["a.bas", "-O0", "--no-open"],
    async ({ url, root, cwd }) => {
      const statusOf = async (address, headers) =>
        (await once(get(address, { headers }), "response"))[0].resume().statusCode;
      assert.is(await statusOf(url), 200);
      assert.is(await statusOf(url, { host: "example.test" }), 404);
      for (const path of ["/", "/module", `${url}a.bas`]) assert.is(await statusOf(new URL(path, url)), 404);

      const [builds] = await once(get(`${url}builds?tab=1`), "response");
      assert.is(builds.headers["cache-control"], "no-transform", "a proxy must not hold the events back");
      async function call(...message) {
        const response = await fetch(`${url}machine?tab=1`, { method: "POST", body: encodeMessage(message) });
        return decodeMessage(new Uint8Array(await response.arrayBuffer()));
      }
      symlinkSync(root, join(cwd, "link"));
      assert.is((await call("status", `${cwd}/a.bas`)).result.size, 9n);
      for (const path of [`${root}/secret.txt`, `${cwd}/../secret.txt`, `${cwd}/link/secret.txt`])
        for (const name of ["status", "open", "removeFile"])
          assert.equal(await call(name, path, { read: true }), { failure: "ENOTCAPABLE" });
      await call("start");
      assert.equal(await call("writeDevice", "SHELL", new Uint8Array(16)), { failure: "EBADF" });
      builds.destroy();
    },
  ),
);

needing(LINUX, test)("the browser is opened at that address", () =>
  serving(
    { "game/a.bas": "SCREEN 12", browser: '#!/bin/sh\nprintf %s "$1" > "$0.tmp"; mv "$0.tmp" "$0.txt"\n' },
    ["a.bas", "-O0"],
    async ({ url, root }) => {
      for (let tries = 0; tries < 600 && !existsSync(join(root, "browser.txt")); tries++) await setTimeout(50);
      assert.is(readFileSync(join(root, "browser.txt"), "utf8"), url);
    },
    (root) => {
      chmodSync(join(root, "browser"), 0o755);
      return { BROWSER: join(root, "browser"), DISPLAY: "", WAYLAND_DISPLAY: "", XDG_CURRENT_DESKTOP: "X-Generic" };
    },
  ),
);

test("--watch shows errors, and runs each save of an included file, with no JSPI too", () =>
  serving(
    { "game/a.bas": "'$INCLUDE:'b.bi'\nDO: _LIMIT 30: LOOP" },
    ["a.bas", "--watch", "--no-open"],
    ({ url, cwd }) =>
      inTab(async (page) => {
        await page.addInitScript(() => delete WebAssembly.Suspending);
        await page.goto(url);
        await page.getByText("b.bi was not found").waitFor();
        writeFiles(cwd, { "b.bi": '_TITLE "first"' });
        await titleBecomes(page, "first");
        writeFiles(cwd, { "b.bi": 'PRINT "<i>" (' });
        await page.getByText('PRINT "<i>" (').waitFor();
        writeFiles(cwd, { draft: '_TITLE "second"' });
        renameSync(join(cwd, "draft"), join(cwd, "b.bi"));
        await titleBecomes(page, "second");
      }),
  ));

test("text, hidden graphics, a piped console and --no-browser all stay in the terminal", () =>
  inProject(
    {
      "text.bas": 'SCREEN 0: SCREEN _NEWIMAGE(40, 10, 0): PRINT "here"',
      "hidden.bas": '$SCREENHIDE\nSCREEN 12: PRINT "here"',
      "console.bas": '$CONSOLE\nSCREEN 12: _ECHO "here": SYSTEM',
      "drawing.bas": 'SCREEN 12: PRINT "here"',
    },
    async (cwd) => {
      for (const args of [["text.bas"], ["hidden.bas"], ["console.bas"], ["drawing.bas", "--no-browser"]])
        assert.is((await qbwasm(["run", "-O0", "--no-open", ...args], { cwd })).stdout, "here\n", args[0]);
    },
  ));

test("a served program can read a file that is dropped on it, from outside its folder", () =>
  serving(
    {
      "game/a.bas": `SCREEN 13: _ACCEPTFILEDROP: _TITLE "ready"
DO: _LIMIT 60: LOOP UNTIL _TOTALDROPPEDFILES
_WRITEFILE "copy.txt", _READFILE$(_DROPPEDFILE$): _TITLE "copied"`,
      "elsewhere.txt": "dropped",
    },
    ["a.bas", "-O0", "--no-open"],
    ({ url, root, cwd }) =>
      inTab(async (page) => {
        await page.goto(url);
        await titleBecomes(page, "ready");
        await dropOn(page, [join(root, "elsewhere.txt")]);
        await titleBecomes(page, "copied");
        assert.is(readFileSync(join(cwd, "copy.txt"), "utf8"), "dropped");
      }),
  ));

test("hardware images go to the GPU", () =>
  serving({ "game/a.bas": RED_HARDWARE_SCREEN }, ["a.bas", "-O0", "--no-open"], ({ url }) =>
    inTab(async (page) => {
      await spyOnGpu(page);
      await page.goto(url);
      await assertRedFromGpu(page);
    }),
  ));

test.run();
