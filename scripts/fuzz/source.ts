// Source text that nobody would write: the test programs with words changed, and keywords with arguments of any kind.
// The compiler must answer with diagnostics or with a valid module. The lines that it refuses are dropped, so that
// what is left reaches the code generator too.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { STATEMENT_KEYWORDS, SYNTAX_KEYWORDS } from "../../src/builtins/keywords.ts";
import { builtinFunctionNames, builtinStatementNames } from "../../src/check/keywords.ts";
import { compile, diagnose } from "../../src/compile.ts";
import { formatDiagnostic } from "../../src/source/format-diagnostic.ts";
import { ENTRY, onlyFile, TIME_LIMIT_MS } from "./building.ts";
import { Dice } from "./dice.ts";
import type { Outcome, Target } from "./targets.ts";

const FOLDER = "tests/programs";
const CASES_IN_A_ROUND = 20;
const MOST_PRUNINGS = 4;
const TOKEN = /"[^"]*"|[\w.]+[$%&!#~`]*|\s+|[^]/g;
const ODDITIES =
  `( ) () , ; : # $ % & " ' . _ = - ^ \\ ? ~\` 0 -1 1E400 1D-400 &H &HFFFFFFFFFFFFFFFFF 2147483648 65536 .5 "" AS TO
  STEP THEN ELSE NOT MOD ON DEF FN STRING _BIT _UNSIGNED BYVAL $IF $END $LET \0 \x1a \xff \r \t`.split(/[ \n]+/);

const DECLARATIONS = `TYPE Item
  whole AS LONG: text AS STRING: fixed AS STRING * 4: row(3) AS INTEGER
END TYPE
TYPE Flat: whole AS LONG: real AS DOUBLE: END TYPE
DIM item AS Item, flat AS Flat, block AS _MEM, fixed AS STRING * 5, bits AS _BIT * 5, place AS _OFFSET
DIM items(2) AS Item, flats(2) AS Flat, grid%(2, 2), flags(9) AS _BIT
REDIM texts$(3), list#(3)
CONST LIMIT = 3, WORD = "w"`.split("\n");
const NUMBERS = "0 1 -1 .5 1E30 4294967296 a% a& a! a# a## a~%% a~&& bits place LIMIT item.whole grid%(1,a%) flags(1)";
const TEXTS = '"" "a" a$ fixed WORD item.text item.fixed texts$(1)';
const OTHERS =
  "item flat block items() flats() flats(1) grid%() texts$() list#() list# flags() item.row() LONG STRING #1";

function argumentFor(dice: Dice, depth: number): string {
  const inner = (): string => argumentFor(dice, depth - 1);
  return dice.choose(
    [12, () => dice.pick(NUMBERS.split(" "))],
    [5, () => dice.pick(TEXTS.split(" "))],
    [4, () => dice.pick([...OTHERS.split(" "), "", "_UNSIGNED _BYTE", "_FLOAT", "_OFFSET", "_BIT"])],
    [depth > 0 && 2, () => `${inner()} ${dice.pick("+ - * / \\ ^ MOD AND = < TO".split(" "))} ${inner()}`],
    [depth > 0 && 1, () => `(${inner()}, ${inner()})`],
    [depth > 0 && 1, () => functionCall(dice, depth - 1)],
  );
}

const argumentsFor = (dice: Dice, depth: number): string =>
  dice.several(1, dice.pick([1, 2, 3, 5]), () => argumentFor(dice, depth)).join(", ");
const functionCall = (dice: Dice, depth: number): string =>
  `${dice.pick(builtinFunctionNames())}(${argumentsFor(dice, depth)})`;

function keywordCalls(dice: Dice): string[] {
  const calls = dice.several(60, 60, () =>
    dice.choose(
      [4, () => `PRINT ${functionCall(dice, 1)}`],
      [2, () => `${argumentFor(dice, 0)} = ${argumentFor(dice, 2)}`],
      [3, () => `${dice.pick(builtinStatementNames())} ${argumentsFor(dice, 1)}`],
      [1, () => `${dice.pick(SYNTAX_KEYWORDS)} ${argumentsFor(dice, 1)}`],
    ),
  );
  return [...DECLARATIONS, ...(dice.chance(0.3) ? ["handler: ON ERROR GOTO handler"] : []), ...calls];
}

function changedProgram(dice: Dice, programs: string[]): string[] {
  const text = dice.pick(programs);
  const [lines, words] = [text.split("\n"), text.match(TOKEN)!.filter((token) => token.trim())];
  const anyWord = (): string =>
    dice.pick(dice.pick([words, words, ODDITIES, SYNTAX_KEYWORDS, [...STATEMENT_KEYWORDS]]));
  for (let changes = dice.between(1, 12); changes > 0; changes--) {
    const index = dice.below(lines.length);
    const tokens: string[] = lines[index].match(TOKEN) ?? [];
    const at = dice.below(tokens.length);
    dice.choose<unknown>(
      [5, () => tokens.splice(at, 1, anyWord())],
      [2, () => tokens.splice(at, 0, anyWord(), " ")],
      [2, () => tokens.splice(at, dice.between(1, 4))],
      [
        2,
        () =>
          tokens.splice(dice.pick([0, at]), Infinity, dice.pick(dice.pick([text, dice.pick(programs)]).split("\n"))),
      ],
    );
    lines[index] = tokens.join("");
  }
  return lines;
}

/** The numbers of the lines that have errors. */
function refusedLines(source: string): Set<number> {
  const work = (): unknown => diagnose(ENTRY, { files: onlyFile(source) });
  const diagnostics: ReturnType<typeof diagnose> = runInNewContext("work()", { work }, { timeout: TIME_LIMIT_MS });
  const garbled = diagnostics.map(formatDiagnostic).find((text) => /^.*(undefined|NaN|\[object)/.test(text));
  if (garbled) throw new Error(garbled);
  return new Set(diagnostics.filter(({ severity }) => severity === "error").map(({ line }) => line));
}

/** Compiles the lines, and returns whether any were built. The file at `path` keeps the compiler's last input. */
async function tryCompiling(lines: string[], path: string, optimize?: boolean): Promise<boolean> {
  for (let pruning = 0; pruning <= MOST_PRUNINGS; pruning++) {
    const source = lines.join("\n");
    writeFileSync(path, source, "latin1");
    const refused = refusedLines(source);
    lines = source.split(/\r\n?|\n/).filter((_, index) => !refused.has(index + 1));
    if (refused.size > 0) continue;
    if (optimize === undefined) return false;
    const { module } = await compile(ENTRY, { files: onlyFile(source), optimize });
    return Boolean(module && new WebAssembly.Module(module as BufferSource));
  }
  return false;
}

export function sourceTarget(): Target {
  const names = readdirSync(FOLDER, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".bas"));
  const texts = names.sort().map((name) => readFileSync(join(FOLDER, name), "latin1"));
  const programs = texts.filter((text) => !text.includes("$INCLUDE"));
  async function round(seed: number, folder: string): Promise<Outcome> {
    const dice = new Dice(seed);
    const findings: string[] = [];
    let accepted = 0;
    for (let index = 0; index < CASES_IN_A_ROUND; index++) {
      const lines = index % 2 ? keywordCalls(dice) : changedProgram(dice, programs);
      // Building costs far more than checking.
      const optimize = index < 4 ? dice.chance(0.5) : undefined;
      try {
        accepted += Number(await tryCompiling(lines, join(folder, `${index}.bas`), optimize));
      } catch (error) {
        findings.push(
          `${index}.bas: ${String((error as Error).stack ?? error)
            .split("\n", 3)
            .join("\n")}`,
        );
      }
    }
    return { findings, accepted };
  }
  return { casesInARound: CASES_IN_A_ROUND, round };
}
