import { lstatSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { LINKS, needing, TERMINAL, UNIX } from "../support/needs.ts";
import { CLI, execute, inTemporaryFolder, qbwasm } from "../support/programs.ts";

/** Gives the test a folder that holds the files, and a way to run the CLI there. */
function cliTest(title, files, body, needed = undefined) {
  (needed ? needing(needed, test) : test)(title, () =>
    inTemporaryFolder((root) => {
      const cwd = join(root, "work");
      mkdirSync(cwd);
      const write = (name, text) => writeFileSync(join(cwd, name), text, "latin1");
      for (const [name, text] of Object.entries(files)) write(name, text);
      return body({ root, cwd, write, cli: (...args) => qbwasm(args, { cwd }) });
    }),
  );
}

cliTest(
  "run passes arguments on, and ends with the program's code",
  { "a.bas": "PRINT COMMAND$(1); COMMAND$(2): SYSTEM 7" },
  async ({ cli }) => {
    assert.equal(await cli("run", "a.bas", "--", "007", "--x"), { status: 7, stdout: "007--x\n", stderr: "" });
  },
);

cliTest(
  "run notices a changed include, and a damaged cache",
  { "a.bas": "'$INCLUDE:'b.bi'\nSYSTEM", "b.bi": "PRINT 1" },
  async ({ cli, cwd, write }) => {
    assert.is((await cli("run", "a.bas")).stdout, " 1 \n");
    write("b.bi", "PRINT 2");
    assert.is((await cli("run", "a.bas")).stdout, " 2 \n");
    const [entry] = readdirSync(join(cwd, ".cache"));
    write(`.cache/${entry}`, readFileSync(join(cwd, ".cache", entry), "latin1").slice(0, -100));
    assert.is((await cli("run", "a.bas")).stdout, " 2 \n");
  },
);

cliTest("--explicit refuses a program that the cache holds", { "a.bas": "PRINT x: SYSTEM" }, async ({ cli }) => {
  assert.is((await cli("run", "a.bas")).stdout, " 0 \n");
  for (const command of ["run", "build", "check", "bench"]) {
    const { status, stderr } = await cli(command, "a.bas", "--explicit");
    assert.is(status, 1, command);
    assert.match(stderr, "The variable x has not been declared.");
  }
});

cliTest(
  "build names its output after the source, and gives the same bytes each time",
  { "a.bas": "PRINT 1: SYSTEM" },
  async ({ cli, cwd }) => {
    await Promise.all([cli("build", "a.bas"), cli("build", "a.bas", "-o", "b.wasm")]);
    assert.equal(readFileSync(join(cwd, "a.wasm")), readFileSync(join(cwd, "b.wasm")));
    assert.is((await cli("run", "a.wasm")).stdout, " 1 \n");
  },
);

cliTest("a failed build leaves the old output", { "a.bas": "PRINT (", "a.wasm": "old" }, async ({ cli, cwd }) => {
  const { status, stdout, stderr } = await cli("build", "a.bas");
  assert.equal([status, stdout], [1, ""]);
  assert.match(stderr, /^a\.bas:1:7: error: /);
  assert.equal(readdirSync(cwd), ["a.bas", "a.wasm"]);
  assert.is(readFileSync(join(cwd, "a.wasm"), "utf8"), "old");
});

cliTest(
  "an output that is a link or a pipe stays one",
  { "a.bas": "PRINT 1", "real.wasm": "old" },
  async ({ cli, cwd }) => {
    symlinkSync("real.wasm", join(cwd, "link.wasm"));
    await execute("mkfifo", ["pipe"], { cwd });
    const [{ stdout }] = await Promise.all([
      execute("cat", ["pipe"], { cwd }),
      cli("build", "a.bas", "-O0", "-o", "pipe"),
      cli("build", "a.bas", "-O0", "-o", "link.wasm"),
    ]);
    assert.ok(lstatSync(join(cwd, "link.wasm")).isSymbolicLink() && lstatSync(join(cwd, "pipe")).isFIFO());
    assert.is(readFileSync(join(cwd, "real.wasm"), "latin1"), stdout);
  },
  UNIX,
);

cliTest("--emit prints a stage", { "a.bas": "x& = 2: PRINT x& * 3" }, async ({ cli, cwd }) => {
  assert.match((await cli("build", "a.bas", "--emit", "ir")).stdout, "multiply.i32(x&, 3)");
  assert.match((await cli("build", "a.bas", "-O0", "--emit", "wat")).stdout, "(func $main");
  assert.equal(readdirSync(cwd), ["a.bas"]);
});

cliTest(
  "passes can be printed, turned off and timed",
  { "a.bas": "DIM a(9): FOR i = 0 TO 9: a(i) = 1: NEXT" },
  async ({ cli }) => {
    assert.not.match((await cli("build", "a.bas", "--emit", "use-facts")).stdout, "check");
    assert.match(
      (await cli("build", "a.bas", "--emit", "use-facts", "--disable-pass", "promote", "--disable-pass", "hoist"))
        .stdout,
      "check",
    );
    assert.match((await cli("build", "a.bas", "--time-passes")).stderr, /^ +[\d.]+ ms +\d+% {2}promote$/m);
    for (const flags of [
      ["--emit", "nonsense"],
      ["--disable-pass", "lower"],
    ]) {
      const { status, stderr } = await cli("build", "a.bas", ...flags);
      assert.is(status, 2);
      assert.match(stderr, new RegExp(`${flags[0]} takes one of .*promote.*, and not "${flags[1]}"`));
    }
  },
);

cliTest(
  "bad usage exits 2, and a missing file 1, each with one clear line",
  { "a.bas": "", "bad.wasm": "nonsense" },
  async ({ cli }) => {
    const cases = [
      [[], 2, "name a command"],
      [["run"], 2, "Not enough"],
      [["run", "a.bas", "--fast"], 2, "Unknown argument: fast"],
      [["run", "a.bas", "--screnshot", "a.png"], 2, "Did you mean --screenshot?"],
      [["biuld", "a.bas"], 2, "Did you mean build?"],
      [["run", "a.bas", "--watch", "--frames", "3"], 2, "takes no --frames"],
      [["run", "a.bas", "--port", "70000"], 2, "--port needs"],
      [["run", "a.bas", "--dir", "absent"], 2, "no such folder"],
      [["run", "absent.bas", "--watch"], 1, "cannot read absent.bas"],
      [["build", "a.bas", "-O1"], 2, "Invalid values"],
      [["build", "a.bas", "-o", "a.bas"], 2, "overwritten"],
      [["check", "absent.bas"], 1, "cannot read absent.bas: no such file"],
      [["build", "a.bas", "-O0", "-o", "absent/a.wasm"], 1, "cannot write absent/a.wasm"],
      [["run", "bad.wasm"], 1, "bad.wasm"],
    ];
    for (const [args, code, message] of cases) {
      const { status, stderr } = await cli(...args);
      assert.is(status, code, args.join(" "));
      assert.match(stderr, message);
      assert.not.match(stderr, /^\s+at /m);
    }
  },
);

cliTest(
  "a program stays inside its folders until --dir grants more",
  { "a.bas": 'OPEN COMMAND$ FOR OUTPUT AS #1: PRINT #1, "x": SYSTEM' },
  async ({ cli, root, cwd }) => {
    mkdirSync(join(root, "outside"));
    symlinkSync(join(root, "outside"), join(cwd, "link"));
    for (const path of ["../outside/f", "link/f", join(root, "outside/f")]) {
      const { status, stderr } = await cli("run", "a.bas", "--", path);
      assert.is(status, 1);
      assert.match(stderr, /^a\.bas:1: error 70: .*--dir/);
    }
    assert.equal(readdirSync(join(root, "outside")), []);
    assert.is((await cli("run", "a.bas", "--dir", "../outside", "--", "../outside/f")).status, 0);
    assert.equal(readdirSync(join(root, "outside")), ["f"]);
  },
  LINKS,
);

cliTest(
  "deep recursion works, and endless recursion is a BASIC error",
  {
    "a.bas":
      "PRINT Depth&(200000)\nPRINT Depth&(-1)\nFUNCTION Depth& (n&)\nIF n& THEN Depth& = Depth&(n& - 1) + 1\nEND FUNCTION",
  },
  async ({ cli }) => {
    assert.equal(await cli("run", "a.bas"), {
      status: 1,
      stdout: " 200000 \n",
      stderr: "a.bas:4: error 256: Out of stack space\n",
    });
  },
);

cliTest("check --format json gives an editor each place", { "a.bas": "PRINT 1\n  GOTO Nowhere" }, async ({ cli }) => {
  const { status, stdout, stderr } = await cli("check", "a.bas", "--format", "json");
  const [{ severity, file, line, column, message }, ...others] = JSON.parse(stdout);
  assert.equal([status, stderr, others], [1, "", []]);
  assert.equal([severity, file, line, column], ["error", "a.bas", 2, 8]);
  assert.match(message, "Nowhere");
});

cliTest("help has examples, and the shell can complete a flag", {}, async ({ cli }) => {
  assert.match((await cli("--help")).stdout, "qbwasm build game.bas -o game.html");
  assert.match((await cli("--version")).stdout, /^\d+\.\d+\.\d+\n$/);
  assert.match((await cli("completion")).stdout, "--get-yargs-completions");
  assert.match((await cli("--get-yargs-completions", "qbwasm", "run", "--")).stdout, /^--screenshot$/m);
});

cliTest(
  "a closed pipe ends each command quietly",
  { "a.bas": "DO: PRINT 1: LOOP" },
  async ({ cwd }) => {
    for (const args of ["--help", "check a.bas --format json", "build a.bas -O0 --emit wat", "run a.bas -O0"]) {
      const env = { ...process.env, QBWASM_CACHE: cwd };
      const { stderr } = await execute("sh", ["-c", `"$0" "$1" ${args} | true`, process.execPath, CLI], { cwd, env });
      assert.is(stderr, "", args);
    }
  },
  UNIX,
);

cliTest(
  "messages have colour on a terminal, unless NO_COLOR is set",
  { "a.bas": "PRINT (" },
  async ({ cwd, cli }) => {
    const inTerminal = (NO_COLOR) =>
      execute("script", ["-qec", `"${process.execPath}" "${CLI}" check a.bas`, "/dev/null"], {
        cwd,
        env: { ...process.env, TERM: "xterm", FORCE_COLOR: undefined, NO_COLOR },
      });
    const plain = (await cli("check", "a.bas")).stderr.replaceAll("\n", "\r\n");
    const { stdout: coloured } = await inTerminal("");
    assert.match(coloured, "a.bas:1:7: \x1b[1;31merror:\x1b[0m");
    assert.is(stripVTControlCharacters(coloured), plain);
    assert.is((await inTerminal("1")).stdout, plain);
  },
  TERMINAL,
);

test.run();
