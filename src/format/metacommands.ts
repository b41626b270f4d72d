// Formats metacommands, on lines of their own and inside comments.

import { KEYWORD_HELP } from "../builtins/help/index.ts";
import { capitalize, commentStart } from "../source/line.ts";
import { replaceTokens } from "../syntax/tokens.ts";
import { inKeywordCase, type Style } from "./style.ts";

const byCapitals = (words: string): Map<string, string> =>
  new Map(words.split(/\s+/).map((word) => [word.toUpperCase(), word]));

const SETTINGS = byCapitals("On Off Only Console Stretch Smooth Midi Http TypeFields");
const VERSION_KEYS = byCapitals(`FILEVERSION# PRODUCTVERSION# CompanyName FileDescription FileVersion InternalName
  LegalCopyright LegalTrademarks OriginalFilename ProductName ProductVersion Comments Web`);

/** QB64-PE spaces the first of these that a condition has, once; after $ELSEIF, only one with an `=`. */
const COMPARISONS = ["<=", "=<", ">=", "=>", "<>", "><", "=", "<", ">"];

const COMMENT_WITH_METACOMMANDS = /^(?:'|REM)\s*\$/i;
/** The name of a file is matched too, so that it is passed over. */
const IN_COMMENT = /(\$INCLUDE(?=\s*:)|\$DYNAMIC|\$STATIC|\$FORMAT:O(?:N|FF))(\s*:\s*'[^']*')?/gi;

function spell(word: string, style: Style): string {
  const key = capitalize(word);
  const spelling = SETTINGS.get(key) ?? KEYWORD_HELP.get(key)?.spelling;
  return spelling ? inKeywordCase(spelling, style) : word;
}

export function recaseComment(comment: string, style: Style): string {
  const text = comment.replace(/^REM/i, (word) => spell(word, style));
  if (!COMMENT_WITH_METACOMMANDS.test(text)) return text;
  const spellAll = (words: string): string => words.replace(/[$\w]+/g, (word) => spell(word, style));
  return text.replace(IN_COMMENT, (_, words: string, file = "") => spellAll(words) + file);
}

/** Whether a line turns formatting on or off, if it does either. */
export function formatSwitchIn(text: string): boolean | undefined {
  if (!text.includes("$")) return undefined;
  const comment = text.slice(commentStart(text));
  const metacommands = COMMENT_WITH_METACOMMANDS.test(comment) ? comment : /^\s*\$/.test(text) ? text : "";
  const state = /\$FORMAT:(ON|OFF)\b/i.exec(metacommands)?.[1];
  return state ? capitalize(state) === "ON" : undefined;
}

function spaceComparison(condition: string, isElseIf: boolean): string {
  const [beforeQuote] = condition.split('"');
  const operator = COMPARISONS.find((each) => beforeQuote.includes(each) && (!isElseIf || each.includes("=")));
  if (!operator) return condition;
  const at = condition.indexOf(operator);
  return `${condition.slice(0, at).trimEnd()} ${operator} ${condition.slice(at + operator.length).trimStart()}`;
}

/** $IF, its branches and its end, and $LET. Flags and their values are written in capitals. */
function formatConditional(text: string, style: Style): string {
  const end = commentStart(text);
  const [code, comment] = [capitalize(text.slice(0, end)), recaseComment(text.slice(end), style)];
  if (!style.spacing)
    return code.replace(/^\$\w+|(?<=^\$\w+\s+)IF\b|\bTHEN(?=\s*$)/g, (word) => spell(word, style)) + comment;
  const [name] = /^\$(?:ELSE\s*IF|END\s*IF|ELSE|IF|LET)/.exec(code)!;
  const rest = code.slice(name.length).trim();
  const hasThen = /\bTHEN$/.test(rest);
  const condition = spaceComparison(hasThen ? rest.slice(0, -"THEN".length).trimEnd() : rest, name.startsWith("$ELSE"));
  const head = name.startsWith("$END") ? inKeywordCase("$End If", style) : spell(name.replace(/\s/g, ""), style);
  return [head, condition, hasThen && spell("THEN", style), comment.trimEnd()].filter(Boolean).join(" ");
}

/** Its value is free text, which stays as it is. */
function formatVersionInfo(text: string, style: Style): string {
  return text.replace(
    /^(\$\w+)(\s*:\s*)([\w#]+)(\s*=\s*)/,
    (_, name: string, colon: string, key: string, is: string) => {
      const spelling = VERSION_KEYS.get(capitalize(key)) ?? key;
      return spell(name, style) + (style.spacing ? `:${spelling}=` : colon + spelling + is);
    },
  );
}

/** `text` starts with the `$`. */
export function formatMetacommand(text: string, style: Style): string {
  if (/^\$(?:IF|ELSE|ELSEIF|END\s*IF|LET)\b/i.test(text)) return formatConditional(text, style);
  if (/^\$VERSIONINFO\b/i.test(text)) return formatVersionInfo(text, style);
  if (!/^\$\w+\s*(?::|$)/.test(text) || /^\$ERROR\b/i.test(text))
    return text.replace(/^\$\w+/, (name) => spell(name, style));
  return replaceTokens(text, ({ kind, text: written, at, end }) => {
    if (kind === "word" || kind === "metacommand") return spell(written, style);
    if (kind !== "space" || !style.spacing) return written;
    return /[:,]/.test(text[at - 1] + text[end]) || end === text.length ? "" : " ";
  });
}
