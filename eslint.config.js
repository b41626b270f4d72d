import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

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
    files: ["{src,cli,scripts,bench,wasm-runtime}/**/*.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  { files: ["tests/browser/**/*.ts"], languageOptions: { globals: globals.browser } },
  {
    // The compiler must run in a browser.
    files: ["src/**/*.ts"],
    ignores: ["src/host/node/**"],
    rules: { "no-restricted-imports": ["error", { patterns: ["node:*"] }] },
  },
  {
    // AssemblyScript has real 64-bit integers, and compiled programs assign to its exported globals.
    files: ["wasm-runtime/**/*.ts"],
    rules: { "no-loss-of-precision": "off", "prefer-const": "off" },
  },
);
