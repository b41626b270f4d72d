// Runs clang for a program's C headers: one on the PATH that can build WebAssembly, or else @yowasp/clang.
// Each result is cached by a digest of all that went into it.

import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { delimiter, dirname, isAbsolute, join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Clang, ClangResult } from "../source/clang.ts";
import type { Files } from "../source/files.ts";
import { cacheFolder, realPathOf, replaceFile, unlessUnreadable } from "./disk.ts";

interface Toolchain {
  /** Identifies this version of clang, for the cache's keys. */
  identity: string;
  /** The program, and its first arguments. */
  command: string[];
  /** The flags that keep it to the named files of the folder, and to its own libraries. */
  confine(folder: string, names: string[]): string[];
}

const TARGET = "--target=wasm32-wasi";
const OUTPUT = "output";
const MOST_MINUTES = 20;
const CLANG_NAME = /^clang\+\+(?:-(\d+))?(?:\.exe)?$/;
/** Matches the include folders that are for WebAssembly. Debian's clang also searches the host's own /usr/include. */
const IS_FOR_WASM = /wasm32|wasi|[\\/]clang[\\/]/;

/** The script that runs @yowasp/clang, which is itself WebAssembly and sees only the files that it is handed. */
const RUN_PACKAGE = `
  import { readdirSync, readFileSync, writeFileSync } from "node:fs";
  const [url, ...args] = process.argv.slice(1);
  const { commands } = await import(url);
  const files = Object.fromEntries(readdirSync(".").map((name) => [name, readFileSync(name)]));
  const show = (bytes) => bytes && process.stderr.write(Buffer.from(bytes));
  try {
    const made = await commands["clang++"](args, files, { stdout: show, stderr: show, decodeASCII: false, fetchProgress() {} });
    writeFileSync("${OUTPUT}", made.${OUTPUT});
  } catch (error) {
    if (!error.files) throw error;
    process.exitCode = 1;
  }`;

const identityOf = (path: string): string => `${path} ${unlessUnreadable(() => statSync(path).mtimeMs)}`;

/** Describes an installed clang. Undefined unless it has the C and C++ libraries and the linker for WebAssembly. */
function nativeToolchain(program: string): Toolchain | undefined {
  const ask = (...args: string[]): string =>
    spawnSync(program, [TARGET, ...args], { input: "", encoding: "utf8", timeout: 120_000 }).stderr ?? "";
  const searched =
    /<\.\.\.> search starts here:([^]*)End of search list/.exec(ask("-E", "-v", "-xc++", "-"))?.[1] ?? "";
  const folders = searched.split(/\s*\n\s*/).filter((folder) => IS_FOR_WASM.test(folder));
  const exists = (path: string): boolean => Boolean(unlessUnreadable(() => statSync(path)));
  const has = (name: string): boolean => folders.some((folder) => exists(join(folder, name)));
  if (!has("vector") || !has("wasi/api.h")) return undefined;
  const linker = /"([^"]*wasm-ld[^"]*)"/.exec(ask("-###", "-xc++", "-"))?.[1];
  if (!linker || !exists(linker)) return undefined;
  return {
    identity: [program, ...folders].map(identityOf).join(),
    command: [program, TARGET],
    // In this virtual file system nothing else exists, whether for #include, #embed or __has_include.
    confine(folder, names) {
      const roots = [
        ...folders.map((name) => ({ type: "directory-remap", name, "external-contents": name })),
        ...names.map((name) => ({ type: "file", name: join(folder, name), "external-contents": join(folder, name) })),
      ];
      const overlay = { version: 0, fallthrough: false, "use-external-names": false, roots };
      writeFileSync(join(folder, "overlay.json"), JSON.stringify(overlay));
      return ["-ivfsoverlay", "overlay.json", "-nostdinc", ...folders.flatMap((name) => ["-isystem", name])];
    },
  };
}

function findToolchain(files: Pick<Files, "list">): Toolchain | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter).filter((folder) => isAbsolute(folder));
  for (const folder of folders) {
    const names = (files.list?.(folder) ?? []).filter((name) => CLANG_NAME.test(name));
    const versionOf = (name: string): number => Number(CLANG_NAME.exec(name)![1] ?? 1000);
    for (const name of names.sort((a, b) => versionOf(b) - versionOf(a))) {
      const found = nativeToolchain(join(folder, name));
      if (found) return found;
    }
  }
  // The package is sought from qbwasm's own folder. A copy in a downloaded program's folder would be untrusted code.
  for (const modules of createRequire(import.meta.url).resolve.paths("@yowasp/clang") ?? []) {
    if (!files.list?.(join(modules, "@yowasp"))?.includes("clang")) continue;
    const entry = createRequire(import.meta.url).resolve("@yowasp/clang");
    const command = [process.execPath, "--input-type=module", "-e", RUN_PACKAGE, "--", pathToFileURL(entry).href];
    return { identity: identityOf(entry), command, confine: () => [] };
  }
  return undefined;
}

type Inputs = Record<string, Uint8Array>;

/**
 * Runs clang in a temporary folder. The second result is false if clang was stopped, so that the first must not be
 * cached.
 */
function run(toolchain: Toolchain, inputs: Inputs, args: string[], confined: boolean): [ClangResult, boolean] {
  const folder = realPathOf(mkdtempSync(join(tmpdir(), "qbwasm-clang-")));
  try {
    for (const [name, bytes] of Object.entries(inputs)) writeFileSync(join(folder, name), bytes);
    const [program, ...first] = toolchain.command;
    const limits = confined ? toolchain.confine(folder, Object.keys(inputs)) : [];
    const { status, stderr, error } = spawnSync(program, [...first, ...limits, ...args, "-o", OUTPUT], {
      cwd: folder,
      env: { ...process.env, PWD: folder },
      encoding: "utf8",
      timeout: MOST_MINUTES * 60_000,
      maxBuffer: 2 ** 28,
    });
    if (status === 0) return [{ output: readFileSync(join(folder, OUTPUT)), messages: "" }, true];
    return [{ messages: stderr || `clang was stopped: ${error?.message ?? "by a signal"}` }, status === 1];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** An entry is | a digest of the rest | whether it succeeded: u8 | the output, or the messages |. */
function cached(path: string, make: () => [ClangResult, boolean]): ClangResult {
  const digest = (bytes: Uint8Array): Buffer => createHash("sha256").update(bytes).digest();
  const stored = unlessUnreadable(() => readFileSync(path));
  if (stored?.subarray(0, 32).equals(digest(stored.subarray(32))))
    return stored[32] ? { output: stored.subarray(33), messages: "" } : { messages: stored.toString("utf8", 33) };
  const [result, isSettled] = make();
  const body = Buffer.concat([Uint8Array.of(result.output ? 1 : 0), result.output ?? Buffer.from(result.messages)]);
  // The build goes on where the cache cannot be written.
  if (isSettled)
    unlessUnreadable(() => {
      mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
      replaceFile(path, Buffer.concat([digest(body), body]));
    });
  return result;
}

/** Finds clang. It looks through `files`, so that the cache of modules notices when a compiler is installed. */
export function findClang(files: Pick<Files, "list">): Clang | undefined {
  const toolchain = findToolchain(files);
  if (!toolchain) return undefined;
  function build(inputs: Inputs, args: string[], confined: boolean): ClangResult {
    const sizes = Object.entries(inputs).map(([name, bytes]) => [name, bytes.length]);
    const hash = createHash("sha256").update(JSON.stringify([toolchain!.identity, args, sizes]));
    for (const bytes of Object.values(inputs)) hash.update(bytes);
    return cached(join(cacheFolder(), `clang-${hash.digest("hex")}`), () => run(toolchain!, inputs, args, confined));
  }
  return {
    // The assembler's .incbin reads the real disk, so there is no assembly.
    compile: (sources, main, flags) =>
      build(sources, [...flags, "-fno-gnu-inline-asm", "-fno-crash-diagnostics", "-I.", "-c", main], true),
    link(objects, flags) {
      const inputs = Object.fromEntries(objects.map((bytes, index) => [`${index}.o`, bytes]));
      return build(inputs, ["-nostartfiles", ...flags.map((flag) => `-Wl,${flag}`), ...Object.keys(inputs)], false);
    },
  };
}
