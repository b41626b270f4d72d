// Takes a function that does not compile out of a header, so that the header's others can still be used.

import { bytesToText, textToBytes, unicodeToText } from "../../../source/encoding.ts";
import { quoted } from "./sources.ts";

/** Comments, directives and literals, whose braces do not count; the start of a function's body; and other braces. */
const TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|^[ \t]*#(?:\\\r?\n|.)*|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\)(?:\s|const|noexcept)*\{|[{}]/gm;

/** The offsets of the braces of the outermost function body that holds the offset. */
function bodyAround(text: string, offset: number): [number, number] | undefined {
  let [start, depth] = [0, 0];
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token[0] === ")" || (token === "{" && depth > 0)) {
      if (depth++ === 0) start = index + token.length - 1;
    } else if (token === "}" && depth > 0 && --depth === 0 && index >= offset) {
      return start < offset ? [start, index] : undefined;
    }
  }
  return undefined;
}

/**
 * Turns the function in which clang's error lies into a declaration that may not be used, and keeps the numbers of the
 * lines. False if the error lies in no function of these copies.
 */
export function removeBrokenFunction(copies: Record<string, Uint8Array>, error: string): boolean {
  const [, path, line, column] = /^(.*?):(\d+):(\d+): error: /.exec(error) ?? [];
  if (!path) return false;
  const firstLine = `#line 1 ${quoted(unicodeToText(path))}\n`;
  const name = Object.keys(copies).find(
    (each) => bytesToText(copies[each].subarray(0, firstLine.length)) === firstLine,
  );
  if (!name) return false;
  const text = bytesToText(copies[name]);
  // The line is empty if an earlier error has already removed its function.
  const lines = text.split("\n", Number(line) + 1);
  const errorLine = lines.pop()!;
  const body = bodyAround(text, lines.join("\n").length + Math.min(Number(column), errorLine.length));
  if (!body) return false;
  const directives = text.slice(body[0], body[1] + 1).replace(/^(?![ \t]*#[ \t]*(if|el|endif)).*/gm, "");
  // A function that only calls a broken one is given that one's error as its cause.
  const cause = error.replace(/^.* is unavailable: /, "");
  const marked = ` __attribute__((unavailable(${quoted(unicodeToText(cause))})));`;
  copies[name] = textToBytes(text.slice(0, body[0]) + marked + directives + text.slice(body[1] + 1));
  return true;
}
