// Writes programs of any length, of two kinds, for timing builds. The same length always gives the same text.
// Every procedure gets called, and each program ends by printing a checksum.

const PRELUDE = `$CONSOLE:ONLY
TYPE Item
    id AS LONG
    price AS DOUBLE
    label AS STRING * 12
END TYPE
DIM SHARED items(0 TO 63) AS Item, names$(0 TO 63), grid%(0 TO 15, 0 TO 15)
DIM SHARED checksum&, level%, message$
REDIM SHARED counts&(0 TO 255)`.split("\n");

const SMALLEST = ["$CONSOLE:ONLY", 'PRINT "Hello"', "SYSTEM"];
const WORDS = "total width index offset count depth score limit cursor margin weight column".split(" ");
const MAIN_SHARE = 0.25;
const LINES_IN_SECTION = 40;
const DEEPEST_NESTING = 3;

const indent = (lines: string[]): string[] => lines.map((line) => `    ${line}`);

export class SeededRandom {
  private seed = 64;

  below(count: number): number {
    this.seed = (this.seed * 48271) % 2147483647;
    return this.seed % count;
  }

  protected oneOf<Choice>(...choices: (() => Choice)[]): Choice {
    return choices[this.below(choices.length)]();
  }
}

class Writer extends SeededRandom {
  /** Added to variables' names, so that each stretch of the main module has its own. */
  suffix = "";
  functionCount = 0;

  private word = (): string => WORDS[this.below(WORDS.length)];
  private number = (): string => `${this.word()}${this.suffix}&`;
  private string = (): string => `${WORDS[this.below(4)]}Text${this.suffix}$`;
  private literal = (): string => `"${this.word()} ${this.below(1000)}"`;

  private term = (): string =>
    this.oneOf(
      this.number,
      this.number,
      () => `${this.below(200)}`,
      () => `LEN(${this.string()})`,
      () => `counts&(${this.number()} AND 255)`,
      () => `items(${this.number()} AND 63).id`,
      () => `grid%(${this.number()} AND 15, ${this.below(16)})`,
      () => `INSTR(${this.string()}, "${this.word()[0]}")`,
    );

  private sum(): string {
    const operator = (): string => [" + ", " - ", " + 3 * ", " XOR "][this.below(4)];
    return Array.from({ length: this.below(3) }).reduce<string>((text) => text + operator() + this.term(), this.term());
  }

  private text = (): string =>
    this.oneOf(
      this.literal,
      () => `LEFT$(${this.string()}, ${1 + this.below(20)}) + ${this.literal()}`,
      () => `UCASE$(MID$(${this.string()}, ${1 + this.below(5)}, 8))`,
      () => `LTRIM$(STR$(${this.number()}))`,
      () => `names$(${this.number()} AND 63)`,
    );

  private condition = (): string =>
    this.oneOf(
      () => `${this.sum()} > ${this.term()}`,
      () => `${this.string()} = ${this.literal()}`,
      () => `${this.number()} MOD ${2 + this.below(5)} = 0 AND level% < ${this.below(100)}`,
    );

  private simple = (): string =>
    this.oneOf(
      () => `${this.number()} = (${this.sum()}) MOD 9973`,
      () => `${this.number()} = ${this.term()}`,
      () => `${this.string()} = ${this.text()}`,
      () => `names$(${this.number()} AND 63) = ${this.text()}`,
      () => `counts&(${this.number()} AND 255) = (${this.sum()}) AND 4095`,
      () => `items(${this.below(64)}).price = ${this.term()} * 1.25#`,
      () => `checksum& = (checksum& * 31 + ${this.term()}) MOD 1000003`,
      () => `IF level% < 0 THEN PRINT ${this.literal()}; ${this.number()}`,
      () =>
        this.functionCount > 0
          ? `${this.number()} = Measure${this.below(this.functionCount)}&(${this.number()}, ${this.string()})`
          : `' Keeps the ${this.word()} within the ${this.word()}.`,
    );

  private compound(depth: number): string[] {
    const body = (): string[] => indent(this.statements(1 + this.below(4), depth + 1));
    const counter = `pass${depth}${this.suffix}%`;
    return this.oneOf(
      () => [`IF ${this.condition()} THEN`, ...body(), "END IF"],
      () => [`IF ${this.condition()} THEN`, ...body(), "ELSE", ...body(), "END IF"],
      () => [`IF ${this.condition()} THEN ${this.number()} = ${this.term()}`],
      () => [`FOR ${counter} = 1 TO ${this.number()} AND 3`, ...body(), "NEXT"],
      () => [`${counter} = 0`, "DO", ...body(), `    ${counter} = ${counter} + 1`, `LOOP UNTIL ${counter} >= 2`],
      () => [
        `SELECT CASE ${this.number()} AND 7`,
        ...indent(["0", "1, 2", "3 TO 5", "ELSE"].flatMap((test) => [`CASE ${test}`, `    ${this.simple()}`])),
        "END SELECT",
      ],
    );
  }

  /** Writes random statements that come to at least `count` lines. */
  statements(count: number, depth = 0): string[] {
    const lines: string[] = [];
    while (lines.length < count)
      lines.push(...(depth < DEEPEST_NESTING && this.below(4) === 0 ? this.compound(depth) : [this.simple()]));
    return lines;
  }
}

/** Like a large application: a quarter of it is the main module, with GOSUBs, and the rest SUBs and FUNCTIONs. */
export function largeProgram(lineCount: number): string {
  if (lineCount <= PRELUDE.length) return `${SMALLEST.join("\n")}\n`;
  const writer = new Writer();
  const [main, subroutines, procedures]: string[][] = [[...PRELUDE], [], []];
  const helperCount = Math.ceil(lineCount / 200);
  for (let index = 0; index < helperCount; index++) {
    const [name, body] = [`Measure${index}&`, indent(writer.statements(8))];
    procedures.push(`FUNCTION ${name} (total&, totalText$)`, ...body, `    ${name} = total& AND 1023`, "END FUNCTION");
  }
  writer.functionCount = helperCount;
  for (let index = 0; main.length + subroutines.length + procedures.length < lineCount; index++) {
    writer.suffix = "";
    const body = indent(writer.statements(10 + writer.below(2 * LINES_IN_SECTION)));
    procedures.push(`SUB Update${index} (count&, widthText$)`, ...body, "END SUB", "");
    main.push(`Update${index} ${index} + level%, message$`);
    if (main.length + subroutines.length > MAIN_SHARE * (main.length + procedures.length)) continue;
    writer.suffix = `${index >> 4}`;
    main.push(...writer.statements(LINES_IN_SECTION / 2), `GOSUB Section${index}`, `GOSUB Section${index}`);
    subroutines.push(`Section${index}:`, ...writer.statements(LINES_IN_SECTION / 2), "RETURN");
  }
  return [...main, "PRINT checksum&", "SYSTEM", ...subroutines, ...procedures, ""].join("\n");
}

const ARRAYS = ["heights", "speeds", "scores", "weights"];
const LOOPS_PRELUDE = [
  "$CONSOLE:ONLY",
  `DIM SHARED ${ARRAYS.map((name) => `${name}(100)`).join(", ")}, grid(20, 20), checksum`,
];
/** The least and most lines in a SUB's body. */
const [SHORTEST_BODY, LONGEST_BODY] = [6, 18];

/** Writes loops over arrays, with default types. Every value stays a small whole number, so the checksum is exact. */
class LoopWriter extends SeededRandom {
  private array = (): string => ARRAYS[this.below(ARRAYS.length)];
  private constant = (): number => 2 + this.below(97);
  private limit = (): string => ["count", "100", `UBOUND(${this.array()})`][this.below(3)];

  /** Writes one statement of a loop's body, which is valid for any i from 1 to 100. */
  private statement = (): string =>
    this.oneOf(
      () => `${this.array()}(i) = (${this.array()}(i) + i * ${this.constant()}) MOD 997`,
      () => `${this.array()}(i) = INT((${this.array()}(i - 1) + ${this.array()}(i)) / 2)`,
      () => `total = total + ${this.array()}(i)`,
      () => `IF ${this.array()}(i) > ${this.constant()} THEN total = total + 1`,
      () => `IF ${this.array()}(i) < ${this.array()}(i - 1) THEN SWAP ${this.array()}(i), ${this.array()}(i - 1)`,
    );

  private loop(): string[] {
    const body = (): string[] => indent(Array.from({ length: 1 + this.below(3) }, this.statement));
    const cell = (): string[] => [
      `grid(x, y) = (grid(x - 1, y) + ${this.array()}(x + y) + ${this.constant()}) MOD 256`,
      `IF grid(x, y) > ${this.constant()} THEN total = total + 1`,
    ];
    return this.oneOf(
      () => [`FOR i = 1 TO ${this.limit()}`, ...body(), "NEXT"],
      () => [`FOR i = ${this.limit()} TO 1 STEP -${1 + this.below(2)}`, ...body(), "NEXT"],
      () => ["i = 1", `DO WHILE i <= ${this.limit()}`, ...body(), `    i = i + ${1 + this.below(3)}`, "LOOP"],
      () => ["FOR y = 1 TO 20", ...indent(["FOR x = 1 TO 20", ...indent(cell()), "NEXT"]), "NEXT"],
    );
  }

  body(): string[] {
    const wanted = SHORTEST_BODY + this.below(LONGEST_BODY - SHORTEST_BODY + 1);
    const lines = ["checksum = (checksum * 31 + total) MOD 9973"];
    while (lines.length < wanted) {
      const loop = this.loop();
      if (lines.length + loop.length > LONGEST_BODY) break;
      lines.unshift(...loop);
    }
    return lines;
  }
}

/** Many SUBs of 8 to 20 lines, made of loops, which give an optimizer the most work for each line. */
export function smallSubsProgram(lineCount: number): string {
  const writer = new LoopWriter();
  const [main, procedures]: string[][] = [[...LOOPS_PRELUDE], []];
  for (let index = 0; main.length + procedures.length < lineCount; index++) {
    procedures.push(`SUB Update${index} (count)`, ...indent(writer.body()), "END SUB", "");
    main.push(`Update${index} ${10 + writer.below(91)}`);
  }
  return [...main, "PRINT checksum", "SYSTEM", ...procedures].join("\n");
}
