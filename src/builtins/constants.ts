// The constants that every QB64-PE program starts with.

import { OPENGL_CONSTANTS } from "./opengl.ts";

/** A number is given as the text of its literal, with a minus sign if need be, and a string as `{ text }`. */
type PredefinedValue = string | { text: string };
type Entry = [name: string, value: PredefinedValue];

const family = (prefix: string, list: string): [string, string][] =>
  [...list.matchAll(/(\S+)=(\S+)/g)].map(([, name, value]) => [prefix + name, value]);

const CHARACTERS = `
  NUL=0 SOH=1 STX=2 ETX=3 EOT=4 ENQ=5 ACK=6 BEL=7 BS=8 HT=9 LF=10 VT=11 FF=12 CR=13 SO=14 SI=15 DLE=16 DC1=17 DC2=18
  DC3=19 DC4=20 NAK=21 SYN=22 ETB=23 CAN=24 EM=25 SUB=26 ESC=27 FS=28 GS=29 RS=30 US=31 SPACE=32 EXCLAMATION=33
  QUOTE=34 HASH=35 DOLLAR=36 PERCENT=37 AMPERSAND=38 APOSTROPHE=39 LEFTBRACKET=40 RIGHTBRACKET=41 ASTERISK=42
  PLUS=43 COMMA=44 MINUS=45 FULLSTOP=46 FORWARDSLASH=47 COLON=58 SEMICOLON=59 LESSTHAN=60 EQUAL=61 GREATERTHAN=62
  QUESTION=63 ATSIGN=64 LEFTSQUAREBRACKET=91 BACKSLASH=92 RIGHTSQUAREBRACKET=93 CARET=94 UNDERSCORE=95 GRAVE=96
  LEFTCURLYBRACKET=123 VERTICALBAR=124 RIGHTCURLYBRACKET=125 TILDE=126 DEL=127
`;

const KEYS = `
  BACKSPACE=8 TAB=9 ENTER=13 ESC=27 F1=15104 F2=15360 F3=15616 F4=15872 F5=16128 F6=16384 F7=16640 F8=16896 F9=17152
  F10=17408 HOME=18176 UP=18432 PAGEUP=18688 LEFT=19200 RIGHT=19712 END=20224 DOWN=20480 PAGEDOWN=20736 INSERT=20992
  DELETE=21248 F11=34048 F12=34304 RSHIFT=100303 LSHIFT=100304 RCTRL=100305 LCTRL=100306 RALT=100307 LALT=100308
  RAPPLE=100309 LAPPLE=100310
`;

const ERRORS = `
  NONE=0 NEXT_WITHOUT_FOR=1 SYNTAX_ERROR=2 RETURN_WITHOUT_GOSUB=3 OUT_OF_DATA=4 ILLEGAL_FUNCTION_CALL=5 OVERFLOW=6
  OUT_OF_MEMORY=7 LABEL_NOT_DEFINED=8 SUBSCRIPT_OUT_OF_RANGE=9 DUPLICATE_DEFINITION=10 DIVISION_BY_ZERO=11
  ILLEGAL_IN_DIRECT_MODE=12 TYPE_MISMATCH=13 OUT_OF_STRING_SPACE=14 STRING_FORMULA_TOO_COMPLEX=16 CANNOT_CONTINUE=17
  FUNCTION_NOT_DEFINED=18 NO_RESUME=19 RESUME_WITHOUT_ERROR=20 DEVICE_TIMEOUT=24 DEVICE_FAULT=25 FOR_WITHOUT_NEXT=26
  OUT_OF_PAPER=27 WHILE_WITHOUT_WEND=29 WEND_WITHOUT_WHILE=30 DUPLICATE_LABEL=33 SUBPROGRAM_NOT_DEFINED=35
  ARGUMENT_COUNT_MISMATCH=37 ARRAY_NOT_DEFINED=38 VARIABLE_REQUIRED=40 FIELD_OVERFLOW=50 INTERNAL_ERROR=51
  BAD_FILE_NAME_OR_NUMBER=52 FILE_NOT_FOUND=53 BAD_FILE_MODE=54 FILE_ALREADY_OPEN=55 FIELD_STATEMENT_ACTIVE=56
  DEVICE_IO_ERROR=57 FILE_ALREADY_EXISTS=58 BAD_RECORD_LENGTH=59 DISK_FULL=61 INPUT_PAST_END_OF_FILE=62
  BAD_RECORD_NUMBER=63 BAD_FILE_NAME=64 TOO_MANY_FILES=67 DEVICE_UNAVAILABLE=68 COMMUNICATION_BUFFER_OVERFLOW=69
  PERMISSION_DENIED=70 DISK_NOT_READY=71 DISK_MEDIA_ERROR=72 FEATURE_UNAVAILABLE=73 RENAME_ACROSS_DISKS=74
  PATH_FILE_ACCESS_ERROR=75 PATH_NOT_FOUND=76 INVALID_HANDLE=258
`;

/** `_SECS_IN_DAY` and the like: each unit in each longer one. */
function timeSpans(): Entry[] {
  const units = Object.entries({
    SEC: 1,
    MIN: 60,
    HOUR: 3600,
    DAY: 86400,
    WEEK: 604800,
    YEAR: 31536000,
    LEAPYEAR: 31622400,
  });
  return units
    .slice(0, 5)
    .flatMap(([unit, seconds], index) =>
      units.slice(index + 1).map(([span, total]): Entry => [`_${unit}S_IN_${span}`, String(total / seconds)]),
    );
}

function integerLimits(): Entry[] {
  const types = {
    BIT: [1n, "`"],
    BYTE: [8n, "%%"],
    INTEGER: [16n, "%"],
    LONG: [32n, "&"],
    INTEGER64: [64n, "&&"],
    OFFSET: [64n, "&&"],
  } as const;
  return Object.entries(types).flatMap(([name, [bits, suffix]]): Entry[] => [
    [`_${name}_MIN`, `-${2n ** (bits - 1n)}${suffix}`],
    [`_${name}_MAX`, `${2n ** (bits - 1n) - 1n}${suffix}`],
    [`_U${name}_MIN`, `0~${suffix}`],
    [`_U${name}_MAX`, `${2n ** bits - 1n}~${suffix}`],
  ]);
}

function floatLimits(): Entry[] {
  const types = {
    SINGLE: ["3.402823E+38", "1.175494E-38"],
    DOUBLE: ["1.797693134862315D+308", "2.225073858507201D-308"],
    FLOAT: ["1.189731495357231765F+4932", "3.362103143112093506F-4932"],
  };
  return Object.entries(types).flatMap(([name, [largest, least]]): Entry[] => [
    [`_${name}_MIN`, `-${largest}`],
    [`_${name}_MAX`, largest],
    [`_${name}_MIN_FRAC`, least],
  ]);
}

export const PREDEFINED_CONSTANTS = new Map<string, PredefinedValue>([
  ...family("_", "TRUE=-1 FALSE=0 LESS=-1 EQUAL=0 GREATER=1 E=2.718281828459045235## INVALID_IMAGE=-1"),
  ...["HOST", "CLIENT", "CONNECTION", "LOADFONT", "SNDOPEN"].map((name): Entry => [`_${name}_FAILED`, "0"]),
  ...Object.entries({ EMPTY: "", CRLF: "\r\n", LF: "\n", NAT_EOL: "\n" }).map(([name, text]): Entry => [
    `_STR_${name}`,
    { text },
  ]),
  ...family("_LOG_", "TRACE=1 INFO=2 WARN=3 ERROR=4 NONE=5"),
  ...family("_SIZE_OF_", "BYTE=1 INTEGER=2 LONG=4 INTEGER64=8 OFFSET=8 SINGLE=4 DOUBLE=8 FLOAT=32"),
  ...[..."KMGTPE"].map((letter, index): Entry => [`_ONE_${letter}B`, String(1024n ** BigInt(index + 1))]),
  ...timeSpans(),
  ...integerLimits(),
  ...floatLimits(),
  ...family("_ASC_", CHARACTERS),
  ...family("_CHR_", CHARACTERS).map(([name, code]): Entry => [name, { text: String.fromCharCode(Number(code)) }]),
  ...family("_KEY_", KEYS),
  ...family("_ERR_", ERRORS),
  ...OPENGL_CONSTANTS,
]);
