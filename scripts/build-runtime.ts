// Compiles wasm-runtime/ with AssemblyScript, and describes the result for the code generator.
import { existsSync, readFileSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import asc from "assemblyscript/asc";
import type { RuntimeFunction, RuntimeManifest, WasmType } from "../src/codegen/runtime-manifest.ts";

const OPTIONS = [
  ["-O3", "--noAssert", "--debug"],
  ["--runtime", "wasm-runtime/no-collector"],
  ["--enable", "simd"],
  ["--use", "abort="],
  ["--memoryBase", "1024"],
  ["--disableWarning", "201"], // usize is 32 bits here
  ["--disableWarning", "112"], // only compiled code calls the functions that take a v128
].flat();

/** AssemblyScript's own strings are UTF-16 objects, so `ascii("…")` is expanded to a view of static bytes. */
function expandAsciiLiterals(source: string): string {
  return source.replace(/\bascii\(\s*("(?:[^"\\]|\\.)*"),?\s*\)/g, (call: string, literal: string) => {
    const bytes = [...Buffer.from(JSON.parse(literal) as string, "latin1")];
    const lineBreaks = call.replace(/[^\n]/g, "");
    return `((<u64>${bytes.length} << 32) | <u64>memory.data<u8>([${bytes.join()}]))${lineBreaks}`;
  });
}

/** `spelled("…")` is expanded to code that writes the bytes, eight at a time. */
function expandSpelledLiterals(source: string, path: string): string {
  const expanded = source.replace(/\bspelled\(\s*("(?:[^"\\]|\\.)*"),?\s*\)/g, (call: string, literal: string) => {
    const bytes = Buffer.from(JSON.parse(literal) as string, "latin1");
    let code = `<u64>memory.data(${bytes.length + 8})`;
    for (let start = 0; start < bytes.length; start += 8) {
      const part = bytes.subarray(start, start + 8).reverse();
      code = `spellMore(${code}, 0x${part.toString("hex")}, ${part.length})`;
    }
    return code + call.replace(/[^\n]/g, "");
  });
  const helper = relative(dirname(path), "wasm-runtime/strings/spelled").replaceAll(sep, "/");
  return expanded === source ? source : `${expanded}import { spellMore } from "./${helper}";\n`;
}

/** `tag("…")` is expanded to an integer, for comparing with a file's signature. */
function expandTags(source: string): string {
  return source.replace(/\btag\(("(?:[^"\\]|\\.)+")\)/g, (_call: string, literal: string) => {
    const bytes = Buffer.from(JSON.parse(literal) as string, "latin1");
    if (bytes.length > 8) throw new Error(`tag(${literal}) is longer than eight bytes`);
    return `(<u64>0x${bytes.reverse().toString("hex")})`;
  });
}

async function compile(): Promise<{ binary: Uint8Array; text: string }> {
  const outputs = new Map<string, Uint8Array | string>();
  const { error, stderr } = await asc.main(["wasm-runtime/index.ts", "-o", "binary", "-t", "text", ...OPTIONS], {
    readFile(name: string, folder: string) {
      const path = resolve(folder, name);
      return existsSync(path)
        ? expandSpelledLiterals(expandAsciiLiterals(expandTags(readFileSync(path, "utf8"))), path)
        : null;
    },
    writeFile: (name: string, contents: Uint8Array | string) => void outputs.set(name, contents),
  });
  process.stderr.write(stderr.toString());
  if (error) process.exit(1);
  return { binary: outputs.get("binary") as Uint8Array, text: outputs.get("text") as string };
}

const captures = (text: string, pattern: RegExp): string[] => [...text.matchAll(pattern)].map((match) => match[1]);

function describe(text: string): RuntimeManifest {
  const start = /\n \(func \$~start\n[^]*?\n \)/.exec(text)?.[0];
  if (start) throw new Error(`wasm-runtime/ must have no code that runs at start, such as an initializer:${start}`);
  const bodies = new Map(text.split("\n (func $").map((body) => [/^\S+/.exec(body)?.[0], body]));
  const exported = (kind: string): [string, string][] =>
    [...text.matchAll(new RegExp(`\\(export "(\\w+)" \\(${kind} \\$(\\S+?)\\)\\)`, "g"))].map((m) => [m[1], m[2]]);
  const globals = Object.fromEntries(exported("global"));

  const callees = [...bodies].map(([name, body]) => [name, captures(body, /call \$(\S+)/g)] as const);

  /** The functions that run an instruction, themselves or through their callees. */
  function reaching(instruction: string): Set<string | undefined> {
    const found = new Set([...bodies.keys()].filter((name) => bodies.get(name)?.includes(`${instruction}\n`)));
    for (const callee of found) {
      for (const [name, called] of callees) if (called.includes(callee as string)) found.add(name);
    }
    return found;
  }
  const raisers = reaching(`global.set $${globals.pendingError}`);
  const reporters = reaching(`global.get $${globals.currentSite}`);
  const scratchUsers = reaching(`global.set $${globals.scratchTop}`);
  const screenUsers = ["destination", "source", "displayed"].map((name) => reaching(`global.get $${globals[name]}`));

  function describeFunction(name: string): RuntimeFunction {
    const header = bodies.get(name)?.split("\n")[0] ?? "";
    return {
      name,
      parameters: captures(header, /\(param \S+ (\w+)\)/g) as WasmType[],
      result: (captures(header, /\(result (\w+)\)/g)[0] ?? "none") as WasmType,
      canFail: raisers.has(name),
      readsSite: reporters.has(name),
      usesScratch: scratchUsers.has(name),
      needsScreen: screenUsers.some((users) => users.has(name)),
    };
  }
  const functions = Object.fromEntries(exported("func").map(([alias, name]) => [alias, describeFunction(name)]));
  const staticEnd = Number(/i32\.const (\d+)/.exec(bodies.get(functions.staticEnd.name) ?? "")?.[1]);
  return { staticEnd, globals, functions };
}

export async function buildRuntime(): Promise<{ binary: Uint8Array; manifest: RuntimeManifest }> {
  const { binary, text } = await compile();
  return { binary, manifest: describe(text) };
}
