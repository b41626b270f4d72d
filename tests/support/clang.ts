// The C++ compiler, for tests. They share one cache, so that the runtime's C++ is compiled once.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findClang } from "../../src/node-host/clang.ts";
import { disk } from "../../src/node-host/disk.ts";
import { need } from "./needs.ts";

if (!process.env.QBWASM_CACHE) {
  const folder = (process.env.QBWASM_CACHE = mkdtempSync(join(tmpdir(), "qbwasm-")));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
}

const clang = findClang(disk);
export const CLANG = need("clang for WebAssembly", Boolean(clang), "REQUIRE_CLANG");
export const withClang = { findClang: () => clang };
