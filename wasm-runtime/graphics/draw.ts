// DRAW: a little language that moves a pen. It works in pixels of the image, whatever WINDOW says.

import { ILLEGAL_FUNCTION_CALL, OVERFLOW } from "../errors/codes";
import { raise } from "../errors/trapping";
import { cosF64, sinF64 } from "../numbers/math/circular";
import { roundF64 } from "../numbers/rounding";
import { DRAW_ANGLE, DRAW_COLOR, DRAW_SCALE, modeOf } from "../screen/image";
import { destination } from "../screen/pages";
import { lengthOf, SPACE, startOf, Str } from "../strings/view";
import { aspectOfMode, canDrawOn, movePen, originX, originY, penX, penY, scaleX, scaleY } from "./coordinates";
import { unscaleX, unscaleY } from "./coordinates";
import { drawLine, SOLID } from "./lines";
import { paintFromPen } from "./paint";
import { pointedNumber, pointedString, POINTER_SIZE, pointsToString } from "./variable-pointers";

const RADIANS_PER_DEGREE = 0.0174532925199433;
/** How deep X may nest. */
const DEEPEST = 1000;
const END = -1;
const TAB = 9;
const PLUS = 43;
const MINUS = 45;
const POINT = 46;
const EQUALS = 61;
const COMMA = 44;
const SEMICOLON = 59;
const ZERO = 48;
const SMALL_A = 97;
const SMALL_Z = 122;
// The commands.
const UP = 85; // U
const UP_RIGHT = 69; // E
const RIGHT = 82; // R
const DOWN_RIGHT = 70; // F
const DOWN = 68; // D
const DOWN_LEFT = 71; // G
const LEFT = 76; // L
const UP_LEFT = 72; // H
const MOVE = 77; // M
const BLIND = 66; // B
const COME_BACK = 78; // N
const PAINT = 80; // P
const EXECUTE = 88; // X
const COLOR = 67; // C
const SCALE = 83; // S
const ANGLE = 65; // A
const TURN = 84; // T

let next: usize = 0;
let end: usize = 0;
/** The error that stops the string, or 0. */
let failure = 0;

let x: f64 = 0;
let y: f64 = 0;
let color: u32 = 0;
let aspect: f64 = 0;
let sine: f64 = 0;
let cosine: f64 = 0;
/** B and N, which last until the next move. */
let isBlind = false;
let comesBack = false;

function check(holds: bool): bool {
  if (!holds && !failure) failure = ILLEGAL_FUNCTION_CALL;
  return !failure;
}

/** The next character that is not blank, in capitals. */
function peek(): i32 {
  while (next < end && (load<u8>(next) == SPACE || load<u8>(next) == TAB)) next++;
  if (next == end) return END;
  const character = <i32>load<u8>(next);
  return character >= SMALL_A && character <= SMALL_Z ? character - 32 : character;
}

function accept(character: i32): bool {
  if (peek() != character) return false;
  next++;
  return true;
}

function isAtDigit(): bool {
  return <u32>(peek() - ZERO) < 10;
}

function isAtSign(): bool {
  return peek() == PLUS || peek() == MINUS;
}

/** Returns where the bytes of a VARPTR$ start, or 0. */
function readPointer(): usize {
  if (!check(<i32>(end - next) >= POINTER_SIZE)) return 0;
  next += POINTER_SIZE;
  return next - POINTER_SIZE;
}

/** NaN as `otherwise` means that a number must be there. */
function readNumber(otherwise: f64 = NaN): f64 {
  let value = otherwise;
  if (accept(EQUALS)) {
    const pointer = readPointer();
    value = pointer ? pointedNumber(pointer) : NaN;
  } else if (isAtSign() || isAtDigit() || peek() == POINT) {
    value = readLiteral();
  }
  check(!isNaN(value));
  return value;
}

function readLiteral(): f64 {
  let sign: f64 = 1;
  for (; isAtSign(); next++) if (peek() == MINUS) sign = -sign;
  let value: f64 = 0;
  let hasDigits = isAtDigit();
  while (isAtDigit()) value = value * 10 + (load<u8>(next++) - ZERO);
  if (accept(POINT)) {
    hasDigits = isAtDigit();
    for (let weight = 0.1; isAtDigit(); weight /= 10) value += <f64>(load<u8>(next++) - ZERO) * weight;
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
  sine = sinF64(degrees * RADIANS_PER_DEGREE);
  cosine = cosF64(degrees * RADIANS_PER_DEGREE);
}

function moveTo(toX: f64, toY: f64): void {
  if (failure) return;
  if (!isBlind)
    drawLine(destination, <i32>roundF64(x), <i32>roundF64(y), <i32>roundF64(toX), <i32>roundF64(toY), color, SOLID);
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
  moveBy((across * cosine + down * sine) * distance * (1 / aspect), (down * cosine - across * sine) * distance);
}

function moveToPoint(): void {
  const isRelative = isAtSign();
  const across = readNumber();
  check(accept(COMMA));
  const down = readNumber();
  if (!isRelative) return moveTo(across, down);
  const squared = 1 / aspect;
  moveBy(across * squared * (aspect * cosine) + down * squared * sine, down * cosine - across * (aspect * sine));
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

function runPointedString(depth: i32): void {
  const pointer = readPointer();
  if (!pointer || !check(pointsToString(pointer))) return;
  if (depth == DEEPEST) failure = OVERFLOW;
  const resumeAt = next;
  const resumeEnd = end;
  run(pointedString(pointer), depth + 1);
  next = resumeAt;
  end = resumeEnd;
}

function changeSetting(command: i32): void {
  if (command == COLOR) {
    color = readColor();
    if (!failure) store<u32>(destination, color, DRAW_COLOR);
  } else if (command == SCALE) {
    const quarters = readNumber();
    if (check(quarters >= 0)) store<f64>(destination, quarters / 4, DRAW_SCALE);
  } else if (command == ANGLE) {
    const turns = readNumber();
    if (check(turns == 0 || turns == 1 || turns == 2 || turns == 3)) turnTo(turns * 90);
  } else if (check(command == TURN && accept(ANGLE))) {
    const degrees = readNumber();
    if (check(isFinite(degrees))) turnTo(degrees);
  }
}

function run(commands: Str, depth: i32): void {
  next = startOf(commands);
  end = next + lengthOf(commands);
  for (let command = peek(); command != END && !failure; command = peek()) {
    next++;
    if (command == UP) moveToward(0, -1);
    else if (command == UP_RIGHT) moveToward(1, -1);
    else if (command == RIGHT) moveToward(1, 0);
    else if (command == DOWN_RIGHT) moveToward(1, 1);
    else if (command == DOWN) moveToward(0, 1);
    else if (command == DOWN_LEFT) moveToward(-1, 1);
    else if (command == LEFT) moveToward(-1, 0);
    else if (command == UP_LEFT) moveToward(-1, -1);
    else if (command == MOVE) moveToPoint();
    else if (command == BLIND) isBlind = true;
    else if (command == COME_BACK) comesBack = true;
    else if (command == PAINT) paint();
    else if (command == EXECUTE) runPointedString(depth);
    else if (command != SEMICOLON) changeSetting(command);
  }
}

export function drawStatement(commands: Str): void {
  const image = destination;
  if (!canDrawOn(image)) return;
  x = scaleX<f32>(image, penX(image)) + <f32>originX(image);
  y = scaleY<f32>(image, penY(image)) + <f32>originY(image);
  color = load<u32>(image, DRAW_COLOR);
  aspect = aspectOfMode(modeOf(image));
  isBlind = comesBack = false;
  failure = 0;
  turnTo(load<f64>(image, DRAW_ANGLE));
  run(commands, 0);
  if (failure) raise(failure);
  else storePen();
}
