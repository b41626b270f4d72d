// CALL ABSOLUTE. Programs used it to reach an interrupt, so like QB64-PE this runs the 8086's MOV, PUSH, POP, INT and
// RETF. None of those jumps, so every routine ends.
import { FEATURE_UNAVAILABLE } from "../../errors/codes";
import { raiseWithDetail } from "../../errors/trapping";
import { addHexToDraft, addToDraft, currentDraft, startDraft } from "../../strings/draft";
import { interrupt, Register, registers, REGISTERS_SIZE, registerValue, setRegister } from "./interrupts";
import { realAddress, segment } from "./memory";
import { DEFAULT_SEGMENT } from "./variables";

/** An operand is a DOS address, or this plus an offset into the registers. */
const IN_REGISTERS: u32 = 1 << 24;
const NO_OVERRIDE = -1;
const STACK_SEGMENT = 0xffff;
const SEGMENT_SIZE: u32 = 65536;

let next: u32 = 0;
let segmentOverride = 0;

function byteOf(operand: u32): usize {
  return operand >= IN_REGISTERS ? registers + operand - IN_REGISTERS : realAddress(operand);
}

function read(operand: u32, isWord: bool): u32 {
  return (<u32>load<u8>(byteOf(operand))) | (isWord ? (<u32>load<u8>(byteOf(operand + 1))) << 8 : 0);
}

function write(operand: u32, isWord: bool, value: u32): void {
  store<u8>(byteOf(operand), value);
  if (isWord) store<u8>(byteOf(operand + 1), value >> 8);
}

/** The operand for a register's number. Byte registers are numbered AL, CL, DL, BL, then AH, CH, DH, BH. */
function inRegister(number: u32, isWord: bool): u32 {
  return IN_REGISTERS + (isWord ? number << 1 : ((number & 3) << 1) + (number >> 2));
}

function inSegment(register: Register, offset: u32): u32 {
  return (registerValue(register) << 4) + (offset & 0xffff);
}

function inData(offset: u32, usual: Register): u32 {
  return inSegment(segmentOverride == NO_OVERRIDE ? usual : segmentOverride, offset);
}

function fetch(isWord: bool = false): u32 {
  const value = read(inSegment(Register.CS, next), isWord);
  next += isWord ? 2 : 1;
  return value;
}

/** The operand that the low and high bits of a ModR/M byte choose. */
function operandOf(form: u32, isWord: bool): u32 {
  const mode = form >> 6;
  const way = form & 7;
  if (mode == 3) return inRegister(way, isWord);
  if (mode == 0 && way == 6) return inData(fetch(true), Register.DS);
  const usesFrame = way == 2 || way == 3 || way == 6;
  let offset: u32 = mode == 0 ? 0 : mode == 1 ? <u32>(<i8>fetch()) : fetch(true);
  if (way != 4 && way != 5) offset += registerValue(usesFrame ? Register.BP : Register.BX);
  if (way < 6) offset += registerValue(way & 1 ? Register.DI : Register.SI);
  return inData(offset, usesFrame ? Register.SS : Register.DS);
}

function push(value: u32): void {
  setRegister(Register.SP, registerValue(Register.SP) - 2);
  write(inSegment(Register.SS, registerValue(Register.SP)), true, value);
}

function pop(): u32 {
  setRegister(Register.SP, registerValue(Register.SP) + 2);
  return read(inSegment(Register.SS, registerValue(Register.SP) - 2), true);
}

function move(first: u32, second: u32, isWord: bool, backwards: bool): void {
  write(backwards ? first : second, isWord, read(backwards ? second : first, isWord));
}

/** The instructions whose opcode is followed by a ModR/M byte. */
function performWithOperand(opcode: u32): bool {
  const form = fetch();
  const middle = (form >> 3) & 7;
  const isWord = (opcode & 1) != 0 || opcode == 0x8c || opcode == 0x8e;
  const operand = operandOf(form, isWord);
  if (opcode >= 0x88 && opcode <= 0x8b) move(inRegister(middle, isWord), operand, isWord, (opcode & 2) != 0);
  else if (opcode == 0x8c || opcode == 0x8e)
    move(inRegister(Register.ES + (middle & 3), true), operand, true, opcode == 0x8e);
  else if (opcode == 0xc6 || opcode == 0xc7) write(operand, isWord, fetch(isWord));
  else if (opcode == 0x8f) write(operand, true, pop());
  else if (opcode == 0xff && middle == 6) push(read(operand, true));
  else return false;
  return true;
}

/** Carries out an instruction. Returns false for one that is not supported. */
function perform(opcode: u32): bool {
  const isWord = (opcode & 1) != 0;
  if ((opcode & 0xe7) == 0x06) push(registerValue(Register.ES + (opcode >> 3)));
  else if ((opcode & 0xe7) == 0x07 && opcode != 0x0f) setRegister(Register.ES + (opcode >> 3), pop());
  else if ((opcode & 0xf8) == 0x50) push(registerValue(opcode & 7));
  else if ((opcode & 0xf8) == 0x58) setRegister(opcode & 7, pop());
  else if (opcode == 0x68) push(fetch(true));
  else if (opcode == 0x6a) push(<i8>fetch());
  else if ((opcode & 0xfc) == 0xa0) move(IN_REGISTERS, inData(fetch(true), Register.DS), isWord, !(opcode & 2));
  else if ((opcode & 0xf0) == 0xb0) write(inRegister(opcode & 7, opcode > 0xb7), opcode > 0xb7, fetch(opcode > 0xb7));
  else if (opcode == 0xcd) interrupt(fetch());
  else return opcode == 0x90 || performWithOperand(opcode);
  return true;
}

function refuse(opcode: u32): void {
  startDraft();
  addToDraft(ascii("CALL ABSOLUTE does not run the opcode &H"));
  addHexToDraft(opcode, 2);
  raiseWithDetail(FEATURE_UNAVAILABLE, currentDraft());
}

export function startAbsoluteCall(): void {
  memory.fill(registers, 0, REGISTERS_SIZE);
  setRegister(Register.SS, STACK_SEGMENT);
  setRegister(Register.DS, DEFAULT_SEGMENT);
}

export function passAbsoluteArgument(offset: i32): void {
  push(offset);
}

export function callAbsolute(offset: i32): void {
  setRegister(Register.CS, segment);
  // The place of a far return address.
  push(0xffff);
  push(0xffff);
  segmentOverride = NO_OVERRIDE;
  for (next = offset & 0xffff; next < SEGMENT_SIZE;) {
    const opcode = fetch();
    if (opcode == 0xca || opcode == 0xcb) return;
    const isPrefix = (opcode & 0xe7) == 0x26;
    if (!isPrefix && !perform(opcode)) return refuse(opcode);
    segmentOverride = isPrefix ? Register.ES + ((opcode >> 3) & 3) : NO_OVERRIDE;
  }
}
