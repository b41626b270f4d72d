// An ESLint rule: a part of the project imports only from itself and from the parts that its row names.
// Unlike `no-restricted-imports`, it resolves paths, and it sees `import()`.
import { isBuiltin } from "node:module";
import { dirname, relative, resolve, sep } from "node:path";

const ROOT = resolve(import.meta.dirname, "..");
const NODE = "node:";

const fromRoot = (path) => relative(ROOT, path).replaceAll(sep, "/");

function create(context) {
  const [table] = context.options;
  const mostSpecificFirst = Object.keys(table).sort((a, b) => b.length - a.length);
  const partOf = (path) => mostSpecificFirst.find((part) => `${path}/`.startsWith(`${part}/`));
  const own = partOf(fromRoot(context.filename));
  if (!own) return { Program: (node) => context.report({ node, messageId: "unlisted" }) };

  function targetOf(specifier) {
    if (isBuiltin(specifier)) return NODE;
    if (!specifier.startsWith(".")) return undefined;
    const path = fromRoot(resolve(dirname(context.filename), specifier));
    return partOf(path) ?? path;
  }

  function check({ source }) {
    const target = typeof source?.value === "string" && targetOf(source.value);
    if (target && target !== own && !table[own].includes(target))
      context.report({ node: source, messageId: "wrongWay", data: { own, target } });
  }

  return { "ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration, TSImportType": check };
}

export const importDirection = {
  meta: {
    type: "problem",
    schema: [{ type: "object", additionalProperties: { type: "array", items: { type: "string" } } }],
    messages: {
      wrongWay: "{{own}} may not import {{target}} (see MAY_IMPORT in eslint.config.js).",
      unlisted: "This file's folder needs a row in MAY_IMPORT, in eslint.config.js.",
    },
  },
  create,
};
