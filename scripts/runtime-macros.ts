// Expands the macros that wasm-runtime/macros.d.ts declares.
import { dirname, relative, sep } from "node:path";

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

export function expandMacros(source: string, path: string): string {
  return expandSpelledLiterals(expandAsciiLiterals(expandTags(source)), path);
}
