// Installs and builds whatever is missing or stale. Plain JavaScript, since it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

const SOURCES = ["cli", "grammar", "scripts", "src", "wasm-runtime"];

const modifiedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const filesIn = (folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name));

function npm(command) {
  // Stdout is kept for the BASIC program.
  const { status } = spawnSync(`npm ${command}`, { shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

const builtAt = modifiedAt("dist/start.cjs");
if (modifiedAt("node_modules/.package-lock.json") < modifiedAt("package-lock.json")) npm("ci --include=dev");
else if (SOURCES.flatMap(filesIn).some((file) => modifiedAt(file) > builtAt)) npm("run build");
