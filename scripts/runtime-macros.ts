// Expands the macros that wasm-runtime/macros.d.ts declares.

/** AssemblyScript's own strings are UTF-16 objects, so `ascii("…")` is expanded to a view of static bytes. */
function expandAsciiLiterals(source: string): string {
  return source.replace(/\bascii\(\s*("(?:[^"\\]|\\.)*"),?\s*\)/g, (call: string, literal: string) => {
    const bytes = [...Buffer.from(JSON.parse(literal) as string, "latin1")];
    const lineBreaks = call.replace(/[^\n]/g, "");
    return `((<u64>${bytes.length} << 32) | <u64>memory.data<u8>([${bytes.join()}]))${lineBreaks}`;
  });
}

/** `tag("…")` is expanded to an integer, for comparing with a file's signature. */
function expandTags(source: string): string {
  return source.replace(/\btag\(("(?:[^"\\]|\\.)+")\)/g, (_call: string, literal: string) => {
    const bytes = Buffer.from(JSON.parse(literal) as string, "latin1");
    if (bytes.length > 8) throw new Error(`tag(${literal}) is longer than eight bytes`);
    return `(<u64>0x${bytes.reverse().toString("hex")})`;
  });
}

/** TypeScript's own tools refuse a decorator on a function, so it is written as a comment. */
const expandInlineMarks = (source: string): string => source.replace(/^\/\/ @inline$/gm, "@inline");

/** The names of the functions that are marked `// @noinline`. */
export function functionsKeptApart(source: string): string[] {
  return [...source.matchAll(/^\/\/ @noinline\n(?:export )?function (\w+)/gm)].map(([, name]) => name);
}

export function expandMacros(source: string): string {
  return expandAsciiLiterals(expandTags(expandInlineMarks(source)));
}
