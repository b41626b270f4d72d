// What older programs spell differently: keywords without their underscore under $NOPREFIX, and `FN name` with a space.
// Such a line is parsed as it would be written today, and its tree then points into the line as it stands.

import { FUNCTION_KEYWORDS } from "../builtins/keywords.ts";
import { OPENGL_CONSTANTS, OPENGL_ROWS } from "../builtins/opengl.ts";
import { bareCode, isCode, isMetacommand } from "../source/line.ts";
import type { LoadedSource } from "../source/load.ts";
import { copyTree } from "./copy-tree.ts";
import { codeTokens, replaceTokens, tokenize } from "./tokens.ts";
import type { LineParser } from "./shapes.ts";

/**
 * Keywords that need their underscore even under $NOPREFIX. They are newer than it, or mean something else without one.
 */
const ALWAYS_PREFIXED = `BASE64DECODE$ BASE64ENCODE$ BRIGHTNESS32 CAST CLAMP COMPILEDATE$ COMPILERVERSION$ COMPILETIME$
  DECODEURL$ DYNAMIC ENCODEURL$ HSB32 HSBA32 HUE32 IIF LOGERROR LOGINFO LOGMINLEVEL LOGTRACE LOGWARN MAX MIN
  MOUSEHIDDEN OFF ONLY RETAIN SATURATION32 SNDRAWBATCH STATIC TOSTR$ WAVE
  ARRAYCOPY DESKTOPREFRESHRATE DISABLE MOUSECURSOR MOUSEDISABLED UPTIME WINDOWSIZELIMIT`.split(/\s+/);

/** Words that are keywords only after these statements, and may be variables elsewhere. */
const OPTIONS: Record<string, string> = {
  ALLOWFULLSCREEN: "ALL SQUAREPIXELS STRETCH",
  CAPSLOCK: "TOGGLE",
  CLEARCOLOR: "NONE",
  CONSOLECURSOR: "HIDE SHOW",
  DEPTHBUFFER: "CLEAR",
  DISPLAYORDER: "GLRENDER HARDWARE HARDWARE1 SOFTWARE",
  FPS: "AUTO",
  FULLSCREEN: "SQUAREPIXELS STRETCH",
  GLRENDER: "BEHIND ONTOP",
  MAPTRIANGLE: "ANTICLOCKWISE CLOCKWISE SEAMLESS SMOOTHSHRUNK SMOOTHSTRETCHED",
  NUMLOCK: "TOGGLE",
  OPTION: "EXPLICITARRAY",
  PUT: "CLIP",
  RESIZE: "STRETCH",
  SCREENMOVE: "MIDDLE",
  SCROLLLOCK: "TOGGLE",
  SHELL: "DONTWAIT HIDE",
};
const OPTION_WORDS = new Set(Object.values(OPTIONS).flatMap((words) => words.split(" ")));

const OPENGL_WORDS = new Set([...OPENGL_ROWS.map(({ name }) => name), ...OPENGL_CONSTANTS.map(([name]) => name)]);

const OWN_NAME = /(?<!\bDECLARE[ \t]+)\b(?:SUB|FUNCTION|GOTO|GOSUB|RESTORE)[ \t]+([A-Z]\w*\$?)/g;
const EXITED_BLOCKS = new Set("FOR DO WHILE SELECT CASE SUB FUNCTION DEF".split(" "));
/** The colours of $COLOR whose own names are keywords here. */
const RENAMED_COLOR = /^NP_(?:RED|GREEN|BLUE|BLINK)\b/;

/** Finds the words that lack an underscore, line after line. */
class PrefixFinder {
  private readonly ownNames: Set<string>;
  /** OpenGL's words are keywords only in a program that has a SUB _GL. */
  private readonly hasOpenGl: boolean;
  private isInType = false;

  /** A program may be older than a keyword, and have a procedure or label of that name. */
  constructor(lines: string[]) {
    const names = lines.flatMap((text) => [...bareCode(text).matchAll(OWN_NAME)].map(([, name]) => name));
    this.ownNames = new Set([...ALWAYS_PREFIXED, ...names]);
    this.hasOpenGl = lines.some((text) => /^\s*SUB\s+_?GL\b/i.test(text));
  }

  private isKeyword(word: string, earlier: string[], next = ""): boolean {
    if (word === "GL") return earlier.join() === "SUB";
    if (word === "GLRENDER" && earlier.length === 0) return this.hasOpenGl;
    if (OPENGL_WORDS.has(`_${word}`)) return this.hasOpenGl && !this.ownNames.has(word);
    if (OPTION_WORDS.has(word) && earlier.length > 0) return OPTIONS[earlier[0]]?.split(" ").includes(word) ?? false;
    if (!FUNCTION_KEYWORDS.has(`_${word}`) || OPTION_WORDS.has(word) || this.ownNames.has(word)) return false;
    if (this.isInType) return ["AS", "UNSIGNED", "_UNSIGNED"].includes(earlier.at(-1)!);
    return word === "WIDTH" ? earlier.length > 0 : word !== "EXIT" || !EXITED_BLOCKS.has(next);
  }

  find(text: string): number[] {
    const tokens = [...codeTokens(text)];
    const found: number[] = [];
    let earlier: string[] = [];
    for (const [index, { kind, key, at }] of tokens.entries()) {
      if (kind === "symbol" && key !== ":") continue;
      const next = tokens[index + 1];
      if (this.isKeyword(key, earlier, next?.key)) found.push(at);
      if (key === "TYPE" && earlier[0] === "END") this.isInType = false;
      else if (key === "TYPE" && earlier.length === 0 && next?.kind === "word") this.isInType = true;
      const isLineNumber = earlier.length === 0 && kind === "number";
      if ([":", "THEN", "ELSE"].includes(key) || isLineNumber) earlier = [];
      else earlier.push(earlier.length === 0 ? key.replace(/^_/, "") : key);
    }
    return found;
  }
}

function countBelow(sorted: number[], limit: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Drops the NP_ from a colour's name. Like `withFnJoined`, it keeps the line's length, so that spans stay valid. */
const withPlainColors = (line: string): string =>
  replaceTokens(line, ({ key, text }) => (RENAMED_COLOR.test(key) ? text.replace(/NP_/i, "   ") : text));

function withFnJoined(line: string): string {
  const tokens = [...tokenize(line)];
  for (const [index, token] of tokens.entries()) {
    const isApart = token.key === "FN" && tokens[index + 1]?.kind === "space" && tokens[index + 2]?.kind === "word";
    if (isApart) [token.text, tokens[index + 1].text] = [tokens[index + 1].text, token.text];
  }
  return tokens.map(({ text }) => text).join("");
}

function withPrefixes(parse: LineParser, lines: string[]): LineParser {
  const finder = new PrefixFinder(lines);
  return (text) => {
    const places = finder.find(text);
    const plain = withPlainColors(text);
    const parts = [0, ...places].map((start, index) => plain.slice(start, places[index]));
    const added = places.map((place, index) => place + index);
    return copyTree(parse(parts.join("_")), (at) => at - countBelow(added, at));
  };
}

export const lacksPrefixes = ({ lines }: Pick<LoadedSource, "lines">): boolean =>
  lines.some((line) => isMetacommand(line) && line.name === "$NOPREFIX");

/** The parser that this program's lines need. It must be given them in order. */
export function acceptOlderSpellings(parse: LineParser, source: Pick<LoadedSource, "lines">): LineParser {
  const lines = source.lines.filter(isCode).map(({ text }) => text);
  const prefixing = lacksPrefixes(source) ? withPrefixes(parse, lines) : parse;
  if (!lines.some((text) => /\bDEF\s+FN/i.test(text) && /\bDEF\s+FN/.test(bareCode(text)))) return prefixing;
  return (text) => prefixing(withFnJoined(text));
}
