// Random programs that end, and use what the optimizer works on: loops with counters of each type, arrays, strings,
// subroutines, calls and error handlers. Some subscripts are out of range.
import fc from "fast-check";

/** Fills each gap of the text from the generator in it. */
const text = (strings, ...gaps) =>
  fc
    .tuple(...gaps.map((gap) => (gap instanceof fc.Arbitrary ? gap : fc.constant(gap))))
    .map((values) => String.raw({ raw: strings }, ...values));
const oneOf = (choices) => fc.constantFrom(...choices.split(" "));
const often = (weight, arbitrary) => ({ weight, arbitrary });
const lines = (line, maxLength) =>
  fc.array(line, { minLength: 1, maxLength, size: "max" }).map((all) => all.join("\n"));

const COUNTERS = "i! j! k& m% d# w&&";
const counter = oneOf(COUNTERS);
const scalar = oneOf("a& b! c% e# p& q! g& h! own&&");
const small = fc.integer({ min: 0, max: 9 });
const variable = fc.oneof(often(2, counter), scalar);
const subscript = fc.oneof(
  often(6, counter),
  often(2, small),
  often(2, text`${counter} ${oneOf("+ - *")} ${fc.oneof(counter, oneOf("1 2 .5"))}`),
  often(3, text`${variable} AND 7`),
  text`${variable} MOD 5`,
  scalar,
);
const element = fc.oneof(
  text`${oneOf("fixed& moving% mine!")}(${subscript})`,
  text`${oneOf("grid# sheet&")}(${subscript}, ${subscript})`,
  text`pairs(${subscript}).${oneOf("x y")}`,
);
const target = fc.oneof(often(4, scalar), often(4, element), text`pair.${oneOf("x y")}`);
const stringTarget = fc.oneof(often(4, oneOf("s$ t$ u$")), text`names$(${subscript})`);
const literal = oneOf('"" "a" "b" "ab" "z" "abcdefghijklmnopqrstuvwxyz"');
const DEEPEST_CALL = 2;

function grammar(level) {
  const callee = fc.integer({ min: Math.min(level + 1, DEEPEST_CALL), max: DEEPEST_CALL });
  const ifCalling = (...choices) => (level < DEEPEST_CALL ? choices : []);
  return fc.letrec((tie) => {
    const [number, string, condition] = ["number", "string", "condition"].map(tie);
    const body = lines(tie("statement"), 3);
    const bound = fc.oneof(often(6, small), often(2, counter), scalar, oneOf("2.5 -2 LEN(s$) UBOUND(moving%) 32767"));
    const step = fc.oneof(often(4, fc.constant("")), text`STEP ${oneOf("1 2 -1 -3 .5 a& i! k& 30000")}`);
    const tired = `turns& = turns& + 1: IF turns& > ${level === 0 ? 150 : 12} THEN`;
    return {
      number: fc.oneof(
        { maxDepth: 3, depthIdentifier: "number" },
        fc.oneof(often(5, variable), often(2, small), often(3, element), oneOf(".5 -1 16777216 2147483647 pair.x")),
        often(5, text`(${number} ${oneOf("+ + - * * AND XOR")} ${number})`),
        often(2, text`(${number} ${oneOf("/ \\ MOD")} ${fc.oneof(often(6, oneOf("1 2 3 8 -4")), variable)})`),
        text`${oneOf("ABS INT FIX SGN -")}(${number})`,
        text`${fc.oneof(text`LEN(${string})`, text`INSTR(${string}, ${literal})`, text`ASC(${string} + "x")`)}`,
        ...ifCalling(text`F${callee}&(${number}, ${variable})`),
      ),
      string: fc.oneof(
        { maxDepth: 2, depthIdentifier: "string" },
        fc.oneof(often(2, stringTarget), literal),
        text`MID$(${string}, ${subscript}, ${oneOf("1 1 2 k&")})`,
        text`${oneOf("LEFT$ RIGHT$")}(${string} + ${string}, ${small})`,
        text`CHR$(97 + (${variable} AND 3))`,
        ...ifCalling(text`T${callee}$(${string}, ${variable})`),
      ),
      condition: fc.oneof(
        often(3, text`${number} ${oneOf("< <= = <> > >=")} ${number}`),
        text`${string} ${oneOf("< = <> >=")} ${string}`,
        text`${variable} < ${small} ${oneOf("AND OR")} ${variable} <> ${small}`,
      ),
      statement: fc.oneof(
        { maxDepth: level === 0 ? 3 : 2, depthIdentifier: "statement" },
        fc.oneof(
          often(8, text`${target} = ${number}`),
          often(3, text`PRINT ${fc.oneof(often(3, number), string)};`),
          often(2, text`${stringTarget} = ${string}`),
          oneOf("s$ t$").chain((name) => text`${name} = ${name} + ${fc.oneof(literal, text`MID$(u$, ${counter}, 1)`)}`),
          variable.chain((name) => text`${name} = ${name} + ${oneOf("1 -1 2 .5")}`),
          text`${counter} = ${small}`,
          text`SWAP ${stringTarget}, ${stringTarget}`,
          text`SWAP ${oneOf("a& g& p& k&")}, fixed&(${subscript})`,
          text`REDIM _PRESERVE moving%(${oneOf("0 -3")} TO ${oneOf("5 12 40")})`,
          text`IF depth& < 2 THEN depth& = depth& + 1: GOSUB inner: depth& = depth& - 1`,
          text`${tired} ELSE GOTO middle`,
          ...ifCalling(often(2, text`S${callee} ${fc.oneof(target, number)}, ${variable}`)),
        ),
        often(4, text`FOR ${counter} = ${bound} TO ${bound} ${step}\n${tired} EXIT FOR\n${body}\nNEXT`),
        text`DO WHILE ${condition}\n${tired} EXIT DO\n${body}\nLOOP`,
        text`IF ${condition} THEN\n${body}\nELSE\n${body}\nEND IF`,
        text`SELECT CASE ${variable}\nCASE 1, 5\n${body}\nCASE 2\nCASE 3 TO 4, 6\n${body}\nCASE 0\nCASE ELSE\n${body}\nEND SELECT`,
        text`SELECT CASE ${string}\nCASE "a" TO "c", ""\n${body}\nCASE "z"\n${body}\nEND SELECT`,
      ),
    };
  });
}

const SHOW = `PRINT a&; b!; c%; e#; p&; q!; g&; h!; own&&; ${COUNTERS.replaceAll(" ", "; ")}; s$; t$; u$`;

/** `end` comes before its subroutine. */
function procedure(level, end) {
  const { statement } = grammar(level);
  const some = lines(statement, level === 0 ? 5 : 2);
  const start = 'REDIM mine!(-2 TO 20)\nu$ = "baz"';
  return text`${start}\n${some}\nmiddle:\n${some}\n${SHOW}\n${end}\ninner:\n${statement}\nRETURN`;
}

const proceduresAt = (level) => text`
SUB S${level} (p&, q!)
${procedure(level, "EXIT SUB")}
END SUB
FUNCTION F${level}& (p&, q!)
${fc.oneof(text`${target} = ${grammar(level).number}`, fc.constant(""))}
IF p& > 0 AND p& < 4 THEN F${level}& = F${level}&(p& - 1, q!) + 1 ELSE F${level}& = ${grammar(level).number}
END FUNCTION
FUNCTION T${level}$ (s$, q!)
${fc.oneof(text`${stringTarget} = ${grammar(level).string}`, fc.constant(""))}
T${level}$ = ${grammar(level).string}
END FUNCTION`;

const handler = fc.constantFrom(
  "RESUME NEXT",
  "PRINT ERR; _ERRORLINE;: RESUME NEXT",
  "PRINT i!; k&; g&;: k& = k& + 1: g& = 2: RESUME NEXT",
  "REDIM _PRESERVE moving%(-9 TO 60): tries& = tries& + 1: IF tries& MOD 2 THEN RESUME ELSE RESUME NEXT",
  "tries& = tries& + 1: IF tries& < 3 THEN RESUME middle ELSE RESUME NEXT",
);

const SUMMARY = `FOR z& = 0 TO 5: PRINT fixed&(z&); moving%(z&); grid#(z&, 1); sheet&(1, z&); pairs(z&).y; names$(z&): NEXT
SYSTEM`;

export const randomProgram = fc.option(handler, { freq: 2, nil: undefined }).chain(
  (handling) => text`TYPE Both: x AS LONG: y AS SINGLE: END TYPE
DIM SHARED g&, h!, t$, fixed&(-9 TO 30), grid#(-5 TO 9, -2 TO 12), names$(-9 TO 30), pair AS Both, pairs(-5 TO 20) AS Both
REDIM SHARED moving%(-5 TO 20), sheet&(-4 TO 11, -4 TO 11)
${handling ? "ON ERROR GOTO handler" : ""}
${procedure(0, SUMMARY)}
${handling ? `handler:\n${handling}` : ""}
${proceduresAt(1)}
${proceduresAt(2)}
`,
);
