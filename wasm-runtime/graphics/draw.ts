// DRAW: a little language that moves a pen. It works in pixels of the image, whatever WINDOW says.
import { COMMA, EQUALS, isDigit, MINUS, PLUS, POINT, ZERO } from "../base/characters";
import { Str } from "../base/view";
import { raise } from "../errors/trapping";
import { DRAW_ANGLE, DRAW_COLOR, DRAW_SCALE, modeOf } from "../images/image";
import { aspectOfMode } from "../images/mode-facts";
import { destination } from "../images/pages";
import { accept, check, END, failure, peek, peekNext, readCharacter } from "../language/command-strings";
import { readNestedCommands, readPointer, scan, startCommands, unscanned } from "../language/command-strings";
import { pointedNumber } from "../language/variable-pointers";
import { cosF64, sinF64 } from "../numbers/math/circular";
import { roundF64 } from "../numbers/rounding";
import { canDrawOn, movePen, originX, originY, penX, penY, scaleX, scaleY, unscaleX, unscaleY } from "./coordinates";
import { drawLine, SOLID } from "./lines";
import { paintFromPen } from "./paint";

const RADIANS_PER_DEGREE = 0.0174532925199433;
/** A bit for each character that DRAW ignores: the tab and the space. */
const BLANKS: u64 = 0x1_0000_0200;

let x: f64 = 0;
let y: f64 = 0;
let color: u32 = 0;
let aspect: f64 = 0;
let perAspect: f64 = 0;
/** The angle that `sine` and `cosine` are of. Most strings keep it, so they are not worked out again. */
let angle: f64 = 0;
let sine: f64 = 0;
let cosine: f64 = 1;
/** Set by the prefixes B and N, until the next move. */
let isBlind = false;
let comesBack = false;

function isSign(character: i32): bool {
  return character == PLUS || character == MINUS;
}

/** Reads a literal, or `=` and a variable. With none it returns `otherwise`, or fails if that is NaN. */
function readNumber(otherwise: f64 = NaN): f64 {
  const first = peek();
  let value = otherwise;
  if (isDigit(first) || isSign(first) || first == POINT) {
    value = readLiteral(first);
  } else if (accept(EQUALS)) {
    const pointer = readPointer();
    value = pointer ? pointedNumber(pointer) : NaN;
  }
  check(!isNaN(value));
  return value;
}

/** Reads the number that starts with `character`, which has been peeked at. Returns NaN if it has no digits. */
function readLiteral(character: i32): f64 {
  let sign: f64 = 1;
  for (; isSign(character); character = peekNext()) if (character == MINUS) sign = -sign;
  let value: f64 = 0;
  let hasDigits = isDigit(character);
  for (; isDigit(character); character = peekNext()) value = value * 10 + (character - ZERO);
  if (character == POINT) {
    character = peekNext();
    hasDigits = isDigit(character);
    for (let weight = 0.1; isDigit(character); weight /= 10, character = peekNext())
      value += <f64>(character - ZERO) * weight;
  }
  return hasDigits ? value * sign : NaN;
}

function readColor(): u32 {
  const value = readNumber();
  check(value == trunc(value));
  return <u32>(<i64>value);
}

function turnTo(degrees: f64): void {
  store<f64>(destination, degrees, DRAW_ANGLE);
  if (degrees == angle) return;
  angle = degrees;
  sine = sinF64(degrees * RADIANS_PER_DEGREE);
  cosine = cosF64(degrees * RADIANS_PER_DEGREE);
}

// @inline
function pixelAt(place: f64): i32 {
  return <i32>inline.always(roundF64(place));
}

function moveTo(toX: f64, toY: f64): void {
  if (failure) return;
  if (!isBlind) drawLine(destination, pixelAt(x), pixelAt(y), pixelAt(toX), pixelAt(toY), color, SOLID);
  if (!comesBack) {
    x = toX;
    y = toY;
  }
  isBlind = comesBack = false;
}

function moveBy(across: f64, down: f64): void {
  const scale = load<f64>(destination, DRAW_SCALE);
  moveTo(x + across * scale, y + down * scale);
}

/** Directions turn on a screen of square pixels, so that a shape keeps its look in the old modes. */
function moveToward(across: f64, down: f64): void {
  const distance = readNumber(1);
  across *= aspect;
  moveBy((across * cosine + down * sine) * distance * perAspect, (down * cosine - across * sine) * distance);
}

function moveToPoint(): void {
  const isRelative = isSign(peek());
  const across = readNumber();
  check(accept(COMMA));
  const down = readNumber();
  if (!isRelative) return moveTo(across, down);
  moveBy(across * perAspect * (aspect * cosine) + down * perAspect * sine, down * cosine - across * (aspect * sine));
}

function storePen(): void {
  const image = destination;
  movePen(image, unscaleX<f64>(image, x - originX(image)), unscaleY<f64>(image, y - originY(image)));
}

function paint(): void {
  const fill = readColor();
  check(accept(COMMA));
  const border = readColor();
  if (failure) return;
  storePen();
  paintFromPen(destination, fill, border);
  color = fill;
}

function runNested(depth: i32): void {
  const nested = readNestedCommands(depth);
  const rest = unscanned();
  run(nested, depth + 1);
  scan(rest);
}

function changeSetting(command: u64): void {
  if (command == tag("C")) {
    color = readColor();
    if (!failure) store<u32>(destination, color, DRAW_COLOR);
  } else if (command == tag("S")) {
    const quarters = readNumber();
    if (check(quarters >= 0)) store<f64>(destination, quarters / 4, DRAW_SCALE);
  } else if (command == tag("A")) {
    const turns = readNumber();
    if (check(turns == 0 || turns == 1 || turns == 2 || turns == 3)) turnTo(turns * 90);
  } else if (check(command == tag("T") && accept(tag("A")))) {
    const degrees = readNumber();
    if (check(isFinite(degrees))) turnTo(degrees);
  }
}

function run(commands: Str, depth: i32): void {
  scan(commands);
  while (!failure) {
    const character = readCharacter();
    if (character == END) break;
    const command = <u64>character;
    if (command == tag("U")) moveToward(0, -1);
    else if (command == tag("E")) moveToward(1, -1);
    else if (command == tag("R")) moveToward(1, 0);
    else if (command == tag("F")) moveToward(1, 1);
    else if (command == tag("D")) moveToward(0, 1);
    else if (command == tag("G")) moveToward(-1, 1);
    else if (command == tag("L")) moveToward(-1, 0);
    else if (command == tag("H")) moveToward(-1, -1);
    else if (command == tag("M")) moveToPoint();
    else if (command == tag("B")) isBlind = true;
    else if (command == tag("N")) comesBack = true;
    else if (command == tag("P")) paint();
    else if (command == tag("X")) runNested(depth);
    else if (command != tag(";")) changeSetting(command);
  }
}

export function drawStatement(commands: Str): void {
  const image = destination;
  if (!canDrawOn(image)) return;
  x = scaleX<f32>(image, penX(image)) + <f32>originX(image);
  y = scaleY<f32>(image, penY(image)) + <f32>originY(image);
  color = load<u32>(image, DRAW_COLOR);
  aspect = aspectOfMode(modeOf(image));
  perAspect = 1 / aspect;
  isBlind = comesBack = false;
  startCommands(BLANKS);
  turnTo(load<f64>(image, DRAW_ANGLE));
  run(commands, 0);
  if (failure) raise(failure);
  else storePen();
}
