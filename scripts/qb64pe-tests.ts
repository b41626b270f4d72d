// `npm run qb64pe-tests -- FOLDER [parts of names]`: runs the compile tests of the QB64-PE in that folder, and lists
// those that fail. They run in a copy, since they write files, and get neither the network nor a shell.

import { spawnSync, type SpawnSyncReturns } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { showProgress } from "../cli/progress.ts";

const CLI = resolve("dist/start.cjs");
const TESTS = "tests/compile_tests";
const PATIENCE_MS = 300_000;

/** A test is a program beside the output or the compile error that it expects. Its name is its path less `.bas`. */
function testsIn(folder: string): string[] {
  const programs = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".bas"));
  return programs
    .map((path) => path.slice(0, -".bas".length))
    .filter((name) => [".output", ".err"].some((ending) => existsSync(join(folder, name + ending))))
    .sort();
}

const linesOf = (text: string): string[] => text.replace(/[\r\n]+$/, "").split(/\r?\n/);

function firstDifference(expected: string[], actual: string[]): string | undefined {
  for (let index = 0; index < Math.max(expected.length, actual.length); index++) {
    const [wanted, found] = [expected, actual].map((lines) => JSON.stringify(lines[index]) ?? "the end");
    if (wanted !== found) return `line ${index + 1} should be ${wanted}, but is ${found}`;
  }
  return undefined;
}

/** Why the test fails, or undefined if it passes. `root` holds the copy. */
function failureOf(root: string, name: string): string | undefined {
  const path = join(root, TESTS, name);
  const qbwasm = (command: string, ...args: string[]): SpawnSyncReturns<string> =>
    spawnSync(process.execPath, [CLI, command, `${basename(name)}.bas`, ...args], {
      cwd: dirname(path),
      encoding: "latin1",
      input: "",
      timeout: PATIENCE_MS,
      maxBuffer: Infinity,
    });
  // The wording of errors is qbwasm's own, so any refusal will do.
  if (existsSync(`${path}.err`)) return qbwasm("check").status === 0 ? "it should be refused, but is not" : undefined;
  // QB64-PE's runner gives each test a folder for its files, and a prefix for their names.
  const testArguments = ["../../results", `${basename(dirname(name))}-${basename(name)}`];
  const { status, stdout, stderr, error } = qbwasm("run", "--no-browser", "--dir", root, "--", ...testArguments);
  if (error) return error.message;
  if (status !== 0) return `exit code ${status}: ${linesOf(stderr).findLast((line) => line.includes("error")) ?? ""}`;
  return firstDifference(linesOf(readFileSync(`${path}.output`, "latin1")), linesOf(stdout));
}

function runTests(folder: string, words: string[]): void {
  const names = testsIn(join(folder, TESTS)).filter(
    (name) => words.length === 0 || words.some((word) => name.includes(word)),
  );
  const root = mkdtempSync(join(tmpdir(), "qbwasm-qb64pe-"));
  try {
    // Some tests include files of the compiler's own source.
    for (const part of [TESTS, "source"]) cpSync(join(folder, part), join(root, part), { recursive: true });
    mkdirSync(join(root, "tests/results"));
    let passed = 0;
    for (const [index, name] of names.entries()) {
      showProgress(`${index + 1} of ${names.length}: ${name}`);
      const failure = failureOf(root, name);
      showProgress("");
      if (failure) console.log(`${name}: ${failure}`);
      else passed++;
    }
    console.log(`${passed} of ${names.length} pass.`);
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

const [given, ...words] = process.argv.slice(2);
// npm has moved to the clone, away from the folder where the command was typed.
const folder = given && resolve(process.env.INIT_CWD ?? ".", given);
if (folder && existsSync(join(folder, TESTS))) runTests(folder, words);
else {
  console.error(`Name a copy of QB64-PE that has ${TESTS}: npm run qb64pe-tests -- FOLDER [parts of names]`);
  process.exitCode = 1;
}
