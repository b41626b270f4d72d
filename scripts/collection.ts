// `npm run collection -- FOLDER`: starts each program in a folder with no window and no input, and counts how they end.
// They run in a copy, since they may write files, and get neither the network nor a shell.

import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { qb64pe, qb64peBuild, QBWASM } from "../bench/peers.ts";
import { showProgress } from "../cli/progress.ts";

const FRAMES = "100";
const PATIENCE_MS = 300_000;
const FEATURE_UNAVAILABLE = "73";

interface Ending {
  outcome: string;
  cause?: string;
}

/** A collection also holds fragments and programs for other BASICs, which are no fault of ours. */
function isRefusedNatively(file: string): boolean {
  if (qb64pe.absence) return false;
  const [command, ...args] = qb64peBuild(file, `${file}.unused`, "-z");
  return spawnSync(command, args, { stdio: "ignore", timeout: PATIENCE_MS }).status !== 0;
}

function endingOf(file: string, root: string): Ending {
  if (isRefusedNatively(file)) return { outcome: "are refused by QB64-PE" };
  const [node, cli] = QBWASM;
  const { status, stderr, error } = spawnSync(node, [cli, "run", basename(file), "--frames", FRAMES, "--dir", root], {
    cwd: dirname(file),
    encoding: "utf8",
    stdio: ["ignore", "ignore", "pipe"],
    timeout: PATIENCE_MS,
  });
  if (error) return { outcome: "do not end", cause: error.message };
  const cause = stderr.split("\n").find((line) => /: error\b/.test(line));
  if (status === 0 || !cause) return { outcome: "run" };
  const code = /: error (\d+):/.exec(cause)?.[1];
  if (!code) return { outcome: "do not build, or crash", cause };
  return { outcome: code === FEATURE_UNAVAILABLE ? "need native code" : "stop with a BASIC error", cause };
}

function runCollection(folder: string): void {
  const root = mkdtempSync(join(tmpdir(), "qbwasm-collection-"));
  try {
    cpSync(folder, root, { recursive: true });
    const names = readdirSync(root, { recursive: true, encoding: "utf8" }).filter((name) => /\.bas$/i.test(name));
    const counts = new Map<string, number>();
    for (const [index, name] of names.sort().entries()) {
      showProgress(`${index + 1} of ${names.length}: ${name}`);
      const { outcome, cause } = endingOf(join(root, name), root);
      showProgress("");
      if (cause) console.log(`${name}: ${cause}`);
      counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
    }
    console.log(
      `Of ${names.length} programs: ${[...counts].map(([outcome, count]) => `${count} ${outcome}`).join(", ")}.`,
    );
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

// npm has moved to the clone, away from the folder where the command was typed.
const folder = process.argv[2] && resolve(process.env.INIT_CWD ?? ".", process.argv[2]);
if (folder && existsSync(folder)) runCollection(folder);
else {
  console.error("Name a folder of programs: npm run collection -- FOLDER");
  process.exitCode = 1;
}
