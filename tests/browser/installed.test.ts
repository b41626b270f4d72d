// The package as a stranger gets it. Installing needs the registry, so these run only where TEST_INSTALL is set.
import { cpSync, lstatSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import * as assert from "uvu/assert";
import { execute, inTemporaryFolder } from "../support/programs.ts";
import { writeFiles } from "../support/projects.ts";
import { browserSuite, inTab, pixelAt, servingFolder, titleBecomes } from "./chromium.ts";
import { fragmentFor, inDesktopTab, outputShows, servePlayground } from "./playground/driving.ts";

const suite = browserSuite("the installed package");
const test = process.env.TEST_INSTALL ? suite : suite.skip;

const MOST_INSTALLED_BYTES = 40_000_000;

const TYPED_USE = `import { compile, type Diagnostic, run } from "qbwasm";
import { run as runInPage } from "qbwasm/browser";
const { module, diagnostics } = await compile("a.bas", { target: "page" });
const first: Diagnostic = diagnostics[0];
export const code: number = (await run(module!, { input: first.message })).exitCode;
await runInPage(module!, { container: document.body });
// @ts-expect-error Node has no elements.
await run(module!, { container: document.body });
`;

async function succeed(cwd, command, ...args) {
  // npm's own variables would point the inner npm at this checkout.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local)/.test(name)),
  );
  const options = { cwd, env: { ...env, QBWASM_CACHE: join(cwd, "cache") }, timeout: 600_000 };
  const { status, stdout, stderr } = await execute(command, args, options);
  assert.is(status, 0, `${command} ${args.join(" ")}\n${stdout}${stderr}`);
  return stdout;
}

function bytesIn(folder) {
  const entries = readdirSync(folder, { recursive: true }).map((name) => lstatSync(join(folder, name)));
  return entries.reduce((sum, entry) => sum + (entry.isFile() ? entry.size : 0), 0);
}

async function installAndTry(root, source) {
  const project = join(root, "project");
  writeFiles(project, {
    "package.json": '{ "type": "module" }',
    "a.bas": 'f& = _LOADFONT("cour.ttf", 20): _TITLE "font" + STR$(f& > 0): PRINT 6 * 7',
  });
  await succeed(project, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", source);
  const installed = bytesIn(join(project, "node_modules"));
  assert.ok(installed <= MOST_INSTALLED_BYTES, `The install has ${installed} bytes.`);
  const qbwasm = join(project, "node_modules/.bin/qbwasm");
  assert.is(await succeed(project, qbwasm, "run", "a.bas"), " 42 \n");
  await succeed(project, qbwasm, "build", "a.bas", "-o", "a.html");
  await inTab(async (page) => {
    await page.goto(pathToFileURL(join(project, "a.html")).href);
    await titleBecomes(page, "font-1");
  });
  const contents = readdirSync(join(project, "node_modules/qbwasm")).filter((name) => name !== "node_modules");
  assert.equal(contents.sort(), ["LICENSE", "README.md", "dist", "package.json"]);
  return project;
}

async function tryPlayground(project) {
  const { url, close } = await servePlayground(join(project, "node_modules/.bin/qbwasm"));
  await inDesktopTab(async (page) => {
    await page.goto(`${url}${await fragmentFor({ "a.bas": 'PRINT "font"; _LOADFONT("cour.ttf", 20) > 0' })}&run`);
    await outputShows(page, "font-1");
  }).finally(close);
}

test("from a tarball, with its types, its playground and both examples of the library", () =>
  inTemporaryFolder(async (root) => {
    await succeed(resolve("."), "npm", "pack", "--ignore-scripts", "--pack-destination", root);
    const project = await installAndTry(root, join(root, readdirSync(root)[0]));
    await tryPlayground(project);
    const times = await succeed(project, join(project, "node_modules/.bin/qbwasm"), "bench", "a.bas", "--runs=1");
    assert.match(times, /^Node +\d+ ms[^]*^Chromium +skipped: .*npm install playwright-core.*\n$/m);
    cpSync("examples/api", project, { recursive: true });
    writeFiles(project, { "use.ts": TYPED_USE });
    await succeed(project, resolve("node_modules/.bin/tsc"), "--noEmit", "--strict", "--module", "nodenext", "use.ts");
    assert.match(await succeed(project, process.execPath, "node.mjs"), "5050");
    await servingFolder(project, (url) =>
      inTab(async (page) => {
        await page.goto(`${url}browser.html`);
        await titleBecomes(page, "Ended with code 0");
        assert.is(await pixelAt(page, 160, 100), "#ffff55");
      }),
    );
  }));

test("from a git URL", () =>
  inTemporaryFolder(async (root) => {
    const repository = join(root, "qbwasm.git");
    const git = (...args) => succeed(resolve("."), "git", `--git-dir=${repository}`, "--work-tree=.", ...args);
    await succeed(root, "git", "init", "--bare", repository);
    await git("add", "--all");
    await git("-c", "user.name=Test", "-c", "user.email=test@example.test", "commit", "--message", "The working tree");
    await installAndTry(root, `git+${pathToFileURL(repository)}`);
  }));

suite.run();
