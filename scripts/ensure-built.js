// Installs and builds whatever is missing or stale. It runs before anything is installed, and perhaps on a Node that is
// too old, so it is plain JavaScript with no recent syntax.
import "./check-node.js";
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const SOURCES = ["cli", "grammar", "playground", "scripts", "src", "wasm-runtime"];

const modifiedAt = (path) => (existsSync(join(ROOT, path)) ? statSync(join(ROOT, path)).mtimeMs : 0);
const filesIn = (folder) => readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(folder, name));

function npm(command) {
  // Stdout is kept for the BASIC program.
  const { status } = spawnSync(`npm ${command}`, { cwd: ROOT, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status || 1);
}

const builtAt = Math.min(modifiedAt("dist/start.cjs"), modifiedAt("dist/playground/site.json"));
if (modifiedAt("node_modules/.package-lock.json") < modifiedAt("package-lock.json")) npm("ci --include=dev");
else if (SOURCES.flatMap(filesIn).some((file) => modifiedAt(file) > builtAt)) npm("run build");
