// Habits from other languages and other BASICs, each with what QB64-PE has instead.

import type { Advice } from "../source/diagnostics.ts";
import { textToUnicode } from "../source/encoding.ts";
import { replaceTokens } from "./tokens.ts";
import type { BlockName, Delimiter, SyntaxFault } from "./tree.ts";

export interface Explanation extends SyntaxFault {
  /** The block delimiter that the statement was meant to be, where its first word does not tell. */
  intended?: Delimiter;
}

export const CLOSERS: Record<BlockName, string> = {
  IF: "END IF",
  SELECT: "END SELECT",
  SUB: "END SUB",
  FUNCTION: "END FUNCTION",
  DEF: "END DEF",
  TYPE: "END TYPE",
  DECLARE: "END DECLARE",
  FOR: "NEXT",
  DO: "LOOP",
  WHILE: "WEND",
};

export function describeWrongEnd(written: string, block: BlockName): Advice & { message: string } {
  const name = block === "SELECT" ? "SELECT CASE" : block;
  return {
    message: `BASIC has no ${written}.`,
    hint: `End the ${name} with ${CLOSERS[block]}.`,
    replacement: CLOSERS[block],
  };
}

export const describeSplitJump = (word: string): Advice & { message: string } => ({
  message: `GO${word} is one word.`,
  hint: `Write GO${word}, with no space.`,
  replacement: `GO${word}`,
});

/** Its replacement is for what the habit's pattern matched. */
type Lesson = Omit<Explanation, "code" | "errorAt" | "errorEnd">;
/** `parts` are the pattern's match and groups, as the user wrote them. */
type Habit = [pattern: RegExp, explain: (...parts: string[]) => Lesson];

const says =
  (message: string, hint: string, replacement?: string, intended?: Delimiter): Habit[1] =>
  () => ({ message, hint, replacement, intended });

function wrongEnd(written: string, word: string): Lesson {
  const block = word.toUpperCase() === "CASE" ? "SELECT" : (word.toUpperCase() as BlockName);
  return { ...describeWrongEnd(written.toUpperCase(), block), intended: { kind: "close", block } };
}

function needsUnderscore(word: string): Lesson {
  const keyword = word.toUpperCase();
  return {
    message: `${keyword} starts with an underscore in QB64.`,
    hint: `Write _${keyword}.`,
    replacement: `_${keyword}`,
  };
}

const OPERATORS: Record<string, string> = { "==": "=", "!=": "<>", "&&": "AND", "||": "OR", "**": "^", "%": "MOD" };

/** The first habit that matches explains the statement. A pattern sees it in capitals, with its strings blanked. */
const HABITS: Habit[] = [
  [/^END\s+(WHILE|FOR|CASE)\b/d, wrongEnd],
  [/\bGO\s+(TO|SUB)\b/d, (_, word) => describeSplitJump(word.toUpperCase())],
  [
    /^ON\s+ERROR\s+RESUME\b/d,
    says(
      "BASIC has no ON ERROR RESUME NEXT.",
      "Write ON ERROR GOTO skip, and after END put the line skip: RESUME NEXT.",
    ),
  ],
  [/(?<=^REDIM\s+(?:SHARED\s+)?)(?:PRESERVE|RETAIN)(?=\s+\w)/d, needsUnderscore],
  [/(?<=^OPTION\s+)EXPLICIT(?:ARRAY)?\b/d, needsUnderscore],
  [/(?<=\bAS\s+)UNSIGNED(?=\s+\w)/d, needsUnderscore],
  [
    /^((DIM|REDIM|STATIC)\s+(?:SHARED\s+)?(?:AS\s[^=,]*\s)?([\w.]+[$%&!#~]*)(?![\w.$%&!#~])[^=,(]*?)\s*=\s*(.*)/d,
    (_, declaration, word, name, value) => ({
      message: `${word.toUpperCase()} declares a variable, and cannot give it a value.`,
      hint: `Write two statements: ${declaration}: ${name} = ${value}`,
      replacement: `${declaration}: ${name} = ${value}`,
    }),
  ],
  [
    /^(DIM|REDIM|STATIC)\s.*=/d,
    (_, word) => ({
      message: `${word.toUpperCase()} declares variables, and cannot give them values.`,
      hint: "Assign to each in a statement of its own. To fill an array, READ it from DATA.",
    }),
  ],
  [
    /^CONST\s+(\w+)\s+AS\s[^=]*=\s*(.*)/d,
    (_, name, value) => ({
      message: "A CONST takes no AS.",
      hint: `Write CONST ${name} = ${value}`,
      replacement: `CONST ${name} = ${value}`,
    }),
  ],
  [
    /^FOR\s+EACH\s+\w+\s+IN\b/d,
    says("BASIC has no FOR EACH.", "Count through the array: FOR i = LBOUND(a) TO UBOUND(a)."),
  ],
  [
    /^FOR\s+(\w+)\s+AS\s+([^=]*?)\s*=/d,
    (_, name, type) => ({ message: "FOR takes no AS.", hint: `Before the loop, write DIM ${name} AS ${type}.` }),
  ],
  [/^EL(?:S?IF)\b/d, says("This is spelt ELSEIF.", "Write ELSEIF condition THEN.", "ELSEIF", { kind: "elseIf" })],
  [/^SELECT\b(?!\s+(?:EVERY)?CASE\b)/d, says("SELECT needs CASE after it.", "Write SELECT CASE value.", "SELECT CASE")],
  [/^EXIT\s+LOOP\b/d, says("EXIT names the word that starts the loop.", "Write EXIT DO, EXIT FOR or EXIT WHILE.")],
  [
    /^(?:\/\/|\/\*|#(?![\w(]))|(?<=\s)\/\/\s/d,
    says("This does not start a comment in BASIC.", "Start it with ' or REM."),
  ],
  [
    /==|!=|\B&&|\|\||\*\*|(?<=\s)%/d,
    (token) => ({
      message: `BASIC has no ${token} operator.`,
      hint: `Write ${OPERATORS[token]}.`,
      replacement: OPERATORS[token],
    }),
  ],
  [
    /[-+*/&]=|\+\+$|--$/d,
    (token) => ({
      message: `BASIC has no ${token} operator.`,
      hint: `Write it out in full, as in x = x ${token[0] === "&" ? "+" : token[0]} 1.`,
    }),
  ],
  [
    /(?<=["$)\s])&(?![HOB][\dA-F]*(?![\w$]))|&(?=")/d,
    says("BASIC joins strings with +, not &.", 'Write "a" + "b". STR$ turns a number into a string first.', "+"),
  ],
  [/[[\]]/d, says("BASIC has no square brackets.", "Subscripts go in round ones, as in a(1).")],
  [/[{}]/d, says("BASIC has no braces.", "A block ends with a word, such as END IF, NEXT or END SUB.")],
  [/(?<!^(?:L?PRINT\b|\?).*);$/d, says("A statement does not end with a semicolon.", "Take it away.", "")],
];

const LONGEST_EXAMINED = 2000;

/** `capitals` and `written` are one statement, with no space around it. `errorAt` is an index into them. */
export function explainHabit(capitals: string, written: string): Explanation | undefined {
  // Some patterns take more than linear time.
  if (capitals.length > LONGEST_EXAMINED) return undefined;
  const code = replaceTokens(capitals, ({ kind, text }) => (kind === "string" ? text.replace(/[^"]/g, " ") : text));
  for (const [pattern, explain] of HABITS) {
    const match = pattern.exec(code);
    if (match)
      return {
        ...explain(...match.indices!.map((span) => textToUnicode(written.slice(...span)))),
        code: "foreign-syntax",
        errorAt: match.index,
        errorEnd: match.index + match[0].length,
      };
  }
  return undefined;
}
