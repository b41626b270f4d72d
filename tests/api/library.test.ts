// The library under Node, as the package exports it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as library from "qbwasm";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { execute } from "../support/programs.ts";
import { inProject } from "../support/projects.ts";

const { compile, formatDiagnostic, run } = library;
const moduleOf = async (source) => (await compile("a.bas", { files: { "a.bas": source }, optimize: false })).module;
const failureOf = (promise) =>
  promise.then(
    () => assert.unreachable(),
    (error) => error,
  );

test("it exports three functions", () => {
  assert.equal(Object.keys(library), ["compile", "formatDiagnostic", "run"]);
});

test("the example prints its sum", async () => {
  const { stdout, stderr } = await execute(process.execPath, ["examples/api/node.mjs"], { env: {} });
  assert.is(stderr, "");
  assert.match(stdout, /The sum up to 100 is 5050 \n 0\n$/);
});

test("errors are diagnostics, and give no module to run", async () => {
  const { module, diagnostics } = await compile("a.bas", {
    files: { "a.bas": "'$INCLUDE:'lib/B.bi'", "lib/b.bi": "PRINT (" },
  });
  assert.match(formatDiagnostic(diagnostics[0]), /^lib\/b\.bi:1:7: error: /);
  assert.match((await failureOf(run(module))).message, "Did compile report errors?");
  assert.match((await compile("absent.bas")).diagnostics[0].message, "not found");
});

test("a program has only the arguments, variables and folders that it is given", () =>
  inProject(
    { "a.bas": 'PRINT COMMAND$; ENVIRON$("PATH"); ENVIRON$("WHO")\n_WRITEFILE "out", "x"\nSYSTEM 3' },
    async (folder) => {
      const { module } = await compile(join(folder, "a.bas"), { optimize: false });
      const confined = await run(module, { args: ["é"] });
      assert.equal([confined.exitCode, confined.stdout], [1, "é\n"]);
      assert.match(confined.stderr, "a.bas:2: error 70");
      const granted = await run(module, { directories: [folder], env: { WHO: "me" } });
      assert.equal(granted, { exitCode: 3, stdout: "me\n", stderr: "" });
      assert.is(readFileSync(join(folder, "out"), "utf8"), "x");
    },
  ));

test("a signal stops a program that never ends", async () => {
  const stopper = new AbortController();
  const onOutput = (stream, text) => stopper.abort(`${stream} ${text.slice(0, 3)}`);
  const module = await moduleOf('DO: PRINT "yes": LOOP');
  assert.is(await failureOf(run(module, { signal: stopper.signal, onOutput })), "stdout yes");
});

test("compilations at once keep apart, with their assets, and one makes a page", async () => {
  const files = { "game/a.bas": 'PRINT _READFILE$(COMMAND$ + "/n")', "game/data/n": "shipped" };
  const [first, second, { page }] = await Promise.all([
    compile("game/a.bas", { files, assets: ["data"], optimize: false }),
    moduleOf("PRINT 2"),
    compile("game/a.bas", { files, target: "page", optimize: false }),
  ]);
  assert.is((await run(first.module, { args: ["data"] })).stdout, "shipped\n");
  assert.is((await run(second)).stdout, " 2 \n");
  assert.match(page, "<title>a</title>");
});

test.run();
