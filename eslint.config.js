import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";
import { importDirection } from "./scripts/import-direction.js";

const STAGES = [
  "src/source",
  "src/builtins",
  "src/syntax",
  "src/ir",
  "src/attach",
  "src/check",
  "src/fonts",
  "src/embed",
  "src/codegen",
];
const COMPILER = [...STAGES, "src/debug", "src/compile.ts", "src/page"];
const HOST = ["src/source", "src/ir", "src/fonts", "src/debug", "src/host"];

/** The folders of wasm-runtime/, lowest layer first. Each may import from the layers before its own. */
const RUNTIME_LAYERS = [
  ["base"],
  ["output"],
  ["errors"],
  ["memory"],
  ["strings"],
  ["numbers", "codecs", "host"],
  ["language"],
  ["embedded"],
  ["io"],
  ["fonts", "sound"],
  ["images"],
  ["graphics"],
  ["screen", "image-files"],
  ["events"],
  ["libc", "services", "opengl", "debug"],
  ["index.ts", "macros.d.ts", "no-collector.ts"],
].map((layer) => layer.map((name) => `wasm-runtime/${name}`));
const runtimeRows = RUNTIME_LAYERS.flatMap((layer, level) =>
  layer.map((part) => [part, RUNTIME_LAYERS.slice(0, level).flat()]),
);

/** What each part may import, besides itself and packages. A row names only parts above it, so there is no cycle. */
const MAY_IMPORT = {
  ...Object.fromEntries(runtimeRows),
  "src/generated": [],
  "src/source": ["src/generated"],
  "src/opengl": [],
  "src/builtins": ["src/source", "src/opengl"],
  "src/syntax": ["src/generated", "src/source", "src/builtins"],
  "src/ir": ["src/generated", "src/source"],
  "src/attach": ["src/generated", "src/source", "src/builtins", "src/ir"],
  "src/check": ["src/generated", "src/source", "src/opengl", "src/builtins", "src/syntax", "src/ir", "src/attach"],
  "src/format": ["src/source", "src/builtins", "src/syntax", "src/check"],
  "src/service": ["src/source", "src/builtins", "src/syntax", "src/ir", "src/check", "src/format"],
  "src/fonts": [],
  "src/embed": ["src/generated", "src/source", "src/ir", "src/fonts"],
  "src/codegen": ["src/generated", "src/source", "src/ir", "src/embed"],
  "src/debug": ["src/generated", ...STAGES],
  "src/compile.ts": [...STAGES, "src/debug"],
  "src/page": ["src/generated", "src/source", "src/embed", "src/codegen"],
  "src/host": ["src/source", "src/ir", "src/fonts", "src/debug"],
  "src/browser-host": [...HOST, "src/generated", "src/opengl", "src/page"],
  "src/node-host": [...HOST, "src/codegen", "node:"],
  "src/api": [...COMPILER, "src/host"],
  "src/api/browser.ts": [...COMPILER, "src/host", "src/browser-host", "src/api"],
  "src/api/node.ts": [...COMPILER, "src/host", "src/node-host", "src/api"],
  playground: [...COMPILER, "src/format", "src/service", "src/host", "src/browser-host"],
  cli: [
    ...COMPILER,
    "src/format",
    "src/service",
    "src/host",
    "src/browser-host",
    "src/node-host",
    "package.json",
    "node:",
  ],
};

export default typescript.config(
  { ignores: ["dist", "site", "src/generated", ".ci/tools"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    // An Ohm action must take every child of its rule.
    rules: { "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }] },
  },
  {
    files: ["{src,cli,playground,scripts,bench,wasm-runtime}/**/*.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  { files: ["tests/browser/**/*.ts"], languageOptions: { globals: globals.browser } },
  {
    files: ["{src,cli,playground,wasm-runtime}/**/*.ts"],
    plugins: { qbwasm: { rules: { "import-direction": importDirection } } },
    rules: { "qbwasm/import-direction": ["error", MAY_IMPORT] },
  },
  {
    // These must run in a browser, and Node's globals need no import.
    files: ["{src,playground}/**/*.ts"],
    ignores: ["src/node-host/**"],
    rules: { "no-restricted-globals": ["error", "process", "Buffer", "require"] },
  },
  {
    // AssemblyScript has real 64-bit integers, and compiled programs assign to its exported globals.
    files: ["wasm-runtime/**/*.ts"],
    rules: { "no-loss-of-precision": "off", "prefer-const": "off" },
  },
);
