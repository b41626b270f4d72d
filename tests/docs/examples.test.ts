// Runs the commands and programs that the README and docs/ show, each page in a folder that holds examples/.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { CLI, execute, hasWasmtime, inTemporaryFolder, qbwasm } from "../support/programs.ts";

/** Its keywords and files exist only once the reader has added them. */
const TUTORIAL = "adding-a-keyword.md";
const MANUAL = readdirSync("docs").filter((name) => name.endsWith(".md") && name !== TUTORIAL);
const PAGES = ["README.md", ...MANUAL.map((name) => `docs/${name}`)];
const { scripts } = JSON.parse(readFileSync("package.json", "utf8"));
/** The files that the pages' programs name, and an example of each kind to stand for them. */
const STAND_INS = {
  "art/logo.png": "examples/starfall/sprites.png",
  "levels.dat": "examples/tour.bas",
};
const SERVES = / is at http:\/\/127\.0\.0\.1:/;

const blocksOf = (page) =>
  [...readFileSync(page, "utf8").matchAll(/^```(\w*)\n(.*?)^```$/gms)].map(([, language, text]) => ({
    language,
    text,
  }));

const wordsOf = (line) =>
  [...line.replace(/\s+#.*/, "").matchAll(/'([^']*)'|(<[^>]*>|\S)+/g)].map(([word, quoted]) => quoted ?? word);

/** A command that serves a page, or watches, is stopped once it has said so. */
async function runQbwasm(args, cwd) {
  const env = { ...process.env, QBWASM_CACHE: join(cwd, ".cache") };
  const flags = { run: ["--no-open"], playground: ["--no-open", "--port", "0"] }[args[0]] ?? [];
  const child = spawn(process.execPath, [CLI, ...args.slice(0, 2), ...flags, ...args.slice(2)], {
    ...{ cwd, env, stdio: ["ignore", "ignore", "pipe"], timeout: 120_000 },
  });
  let stderr = "";
  child.stderr.on("data", (text) => SERVES.test((stderr += text)) && child.kill());
  const [status] = await once(child, "close");
  assert.ok(status === 0 || SERVES.test(stderr), `qbwasm ${args.join(" ")}\n${stderr}`);
}

async function runCommand(line, cwd) {
  const [program, ...args] = wordsOf(line).filter((word) => !/^[A-Z_\d]+=/.test(word));
  if (program === "qbwasm") return runQbwasm(args, cwd);
  if (program === "node" && args[0] === "scripts/start.js") return runQbwasm(args.slice(1), cwd);
  // CI installs, tests and builds the playground itself, and the other scripts take minutes.
  if (program === "npm")
    return assert.ok(args[0] === "run" ? scripts[args[1]] : /^(ci|install|test)$/.test(args[0]), line);
  assert.is(program, "wasmtime", line);
  if (hasWasmtime) assert.is((await execute(program, args, { cwd })).status, 0, line);
}

async function runProgram(source, output, cwd) {
  writeFileSync(join(cwd, "shown.bas"), source);
  const { status, stdout, stderr } = await qbwasm(["run", "shown.bas", "-O0", "--frames", "60"], { cwd });
  assert.is(status, 0, `${source}\n${stderr}`);
  if (output) assert.is(stdout.replace(/ +$/gm, ""), output);
}

for (const page of PAGES) {
  const blocks = blocksOf(page);
  if (!blocks.some(({ language }) => language === "sh" || language === "basic")) continue;
  test(page, () =>
    inTemporaryFolder(async (cwd) => {
      for (const folder of ["examples", "tests/fonts"]) cpSync(folder, join(cwd, folder), { recursive: true });
      for (const [name, example] of Object.entries(STAND_INS)) cpSync(example, join(cwd, name));
      for (const [index, { language, text }] of blocks.entries()) {
        const next = blocks[index + 1];
        if (language === "basic") await runProgram(text, next?.language === "output" && next.text, cwd);
        if (language === "sh") for (const line of text.trim().split("\n")) await runCommand(line, cwd);
      }
    }),
  );
}

test("the library's examples are the files that the test of the installed package runs", () => {
  const files = readdirSync("examples/api").map((name) => readFileSync(join("examples/api", name), "utf8"));
  assert.equal(new Set(blocksOf("docs/api.md").map(({ text }) => text)), new Set(files));
});

test("each file of the project that a page names is there", () => {
  const named = /(?<![\w/.])(?:src|cli|tests|scripts|bench|examples|wasm-runtime|grammar)\/[\w./-]*[\w/]/g;
  const paths = PAGES.flatMap((page) => readFileSync(page, "utf8").match(named) ?? []);
  assert.equal(
    paths.filter((path) => !existsSync(path) && !path.startsWith("bench/results")),
    [],
  );
});

test.run();
