// Copies a graphical program so that it does the same work under any compiler, as fast as it can. Waits, sounds and
// input are taken out, and the clock is virtual. Each wait, and each look at the keyboard or the clock, is a tick.
//
// The copy takes the number of ticks to run for as its argument. With 0 it runs for a second, and with -1 to its end.
// It then writes the ticks, the milliseconds and a checksum of the screen to RESULT_FILE.

export const RESULT_FILE = "result.txt";

const UNFIT_METACOMMAND = /\$(INCLUDE|EMBED|CONSOLE|NOPREFIX|EXEICON)/i;
const UNFIT_KEYWORD = new RegExp(
  String.raw`\b(SHELL|KILL|NAME|OPEN|CHDIR|MKDIR|RMDIR|RUN|CHAIN|BLOAD|BSAVE|LIBRARY|INPUT|ON\s+TIMER)\b|` +
    "_(GL[A-Z]|OPEN|SND|LOAD|SAVE|WRITEFILE|CLIPBOARD|SCREEN(CLICK|PRINT|IMAGE))",
  "i",
);
const LINE_WITHOUT_CODE = /^\s*(\d+\s*)?(DATA\b|REM\b|'|\$)/i;
const STRING_OR_COMMENT = /"[^"]*"?|'.*|\bREM\b.*/gi;
const PROCEDURE_HEADER = /^\s*(SUB|FUNCTION)\s/i;
const END_OF_FILE_MARK = "\x1a";

const STATEMENT_START = String.raw`((?:^|:|\bTHEN\b|\bELSE\b)\s*(?:\d+\s+)?)`;
const NOT_A_VARIABLE = String.raw`\b(?![.$%&!#]|\s*=)`;
const ARGUMENTS = String.raw`(?:(?!\bELSE\b)[^:])*`;

/** Matches a whole statement that starts with one of the keywords. The first group is the text before it. */
function statement(...keywords: string[]): RegExp {
  return new RegExp(`${STATEMENT_START}(?:${keywords.join("|")})${NOT_A_VARIABLE}${ARGUMENTS}`, "gi");
}

const REWRITES: [RegExp, string][] = [
  [statement("_LIMIT", "_DELAY", "WAIT", "_DISPLAY", "SLEEP"), "$1 raceTick "],
  [statement("PLAY", "SOUND", "BEEP", "_MOUSEHIDE", "_MOUSESHOW", "_MOUSEMOVE"), "$1 raceSkip "],
  [statement("_FULLSCREEN", "_SCREENMOVE", "_SCREENSHOW", "_TITLE", "_ICON"), "$1 raceSkip "],
  [new RegExp(String.raw`${STATEMENT_START}(?:END|SYSTEM|STOP)(?=\s*(?:$|:|ELSE\b))`, "gi"), "$1 raceFinish"],
  [/\bINKEY\$/gi, "raceKey$$"],
  [/_KEYHIT\b/gi, "LEN(raceKey$$)"],
  [/\bTIMER\b(\s*\([^()]*\))?/gi, "raceClock!"],
  [/\bTIME\$/gi, '"10:08:42"'],
  [/\bDATE\$/gi, '"01-01-2000"'],
  [/_DESKTOPWIDTH\b/gi, "1280"],
  [/_DESKTOPHEIGHT\b/gi, "720"],
  [/_SCREENEXISTS\b/gi, "(-1)"],
  [/_MOUSE[XY]\b/gi, "100"],
];

const PROLOGUE = `$SCREENHIDE
DIM SHARED raceTicks AS LONG, raceLastTick AS LONG, raceStart AS DOUBLE
raceLastTick = VAL(COMMAND$): raceStart = TIMER(.001)`;

const PROCEDURES = `SUB raceSkip
END SUB
SUB raceTick
    raceTicks = raceTicks + 1
    IF raceTicks = raceLastTick THEN raceFinish
    IF raceLastTick = 0 THEN IF TIMER(.001) - raceStart > 1 THEN raceFinish
END SUB
FUNCTION raceKey$
    raceTick
END FUNCTION
FUNCTION raceClock!
    raceTick
    raceClock! = 43200 + raceTicks / 60
END FUNCTION
SUB raceFinish
    DIM raceTime AS DOUBLE, raceScreen AS _MEM, racePixels AS STRING
    raceTime = TIMER(.001) - raceStart
    raceScreen = _MEMIMAGE(_DISPLAY)
    racePixels = SPACE$(raceScreen.SIZE)
    _MEMGET raceScreen, raceScreen.OFFSET, racePixels
    _WRITEFILE "${RESULT_FILE}", STR$(raceTicks) + STR$(CLNG(raceTime * 1000)) + " " + HEX$(_CRC32(racePixels))
    SYSTEM
END SUB
`;

/** Rewrites one line, or gives undefined if it uses anything outside the program. No rule matches inside a string. */
function rewriteLine(line: string): string | undefined {
  if (LINE_WITHOUT_CODE.test(line)) return line;
  const strings: string[] = [];
  let code = line.replace(STRING_OR_COMMENT, (text) => (text.startsWith('"') ? `{${strings.push(text) - 1}}` : ""));
  if (UNFIT_KEYWORD.test(code)) return undefined;
  for (const [pattern, replacement] of REWRITES) code = code.replace(pattern, replacement);
  return code.replace(/\{(\d+)\}/g, (_match, index: string) => strings[Number(index)]);
}

/** Returns the program's copy, or undefined if it uses other files, typed input or the system. */
export function withoutWaits(source: string): string | undefined {
  if (UNFIT_METACOMMAND.test(source)) return undefined;
  const joined = source.replaceAll(END_OF_FILE_MARK, "").replace(/ _\r?\n/g, " ");
  const lines = joined.split(/\r?\n/).map(rewriteLine);
  if (!lines.every((line) => line !== undefined)) return undefined;
  const firstProcedure = lines.findIndex((line) => PROCEDURE_HEADER.test(line));
  lines.splice(firstProcedure < 0 ? lines.length : firstProcedure, 0, "raceFinish");
  return [PROLOGUE, ...lines, PROCEDURES].join("\n");
}
