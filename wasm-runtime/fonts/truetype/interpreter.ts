// Runs a TrueType program: inline data, branches, and the functions and instructions that a font defines.
// Every step is paid for out of a fixed allowance, so no font can hang the program that loads it.
import { lengthOf, startOf, Str, view } from "../../base/view";
import { wordAt } from "../pack";
import { carryOut } from "./instructions";
import { DEFINITIONS, fail, get, IS_GLYPH_PROGRAM, pop, push, spend, startProgram } from "./state";

const ELSE = 0x1b;
const JMPR = 0x1c;
const LOOPCALL = 0x2a;
const CALL = 0x2b;
const FDEF = 0x2c;
const ENDF = 0x2d;
const NPUSHB = 0x40;
const NPUSHW = 0x41;
const IF = 0x58;
const EIF = 0x59;
const JROT = 0x78;
const JROF = 0x79;
const IDEF = 0x89;
const PUSHB = 0xb0;
const PUSHW = 0xb8;

const MOST_FUNCTIONS = 2048;
const MOST_NESTED_CALLS = 32;
/** A view of the code of each function, and then of each opcode. */
export const DEFINITIONS_SIZE = 8 * (MOST_FUNCTIONS + 256);

function isPush(opcode: i32): bool {
  return (opcode & 0xf0) == PUSHB || opcode == NPUSHB || opcode == NPUSHW;
}

function itemSize(opcode: i32): i32 {
  return opcode == NPUSHW || opcode >= PUSHW ? 2 : 1;
}

function nextInstruction(at: usize): usize {
  const opcode = <i32>load<u8>(at);
  if (!isPush(opcode)) return at + 1;
  return at + (opcode < PUSHB ? 2 + itemSize(opcode) * load<u8>(at, 1) : 1 + itemSize(opcode) * ((opcode & 7) + 1));
}

function pushData(opcode: i32, start: usize, end: usize): void {
  const size = itemSize(opcode);
  for (let at = start; at < end && spend(1); at += size) push(size == 2 ? wordAt(at) : <i32>load<u8>(at));
}

/** Where to go on after the EIF that closes this branch, or after its ELSE. */
function skipBranch(at: usize, end: usize, stopsAtElse: bool): usize {
  for (let level = 1; at < end && spend(1); at = nextInstruction(at)) {
    const opcode = load<u8>(at);
    if (opcode == IF) level++;
    else if (opcode == EIF ? --level == 0 : opcode == ELSE && stopsAtElse && level == 1) return at + 1;
  }
  fail();
  return end;
}

function definitionOf(number: i32): usize {
  return <usize>get(DEFINITIONS) + 8 * number;
}

function define(isInstruction: bool, start: usize, end: usize): usize {
  const number = pop();
  let at = start;
  while (at < end && load<u8>(at) != ENDF && spend(1)) at = nextInstruction(at);
  if (at >= end || get(IS_GLYPH_PROGRAM) || <u32>number >= <u32>(isInstruction ? 256 : MOST_FUNCTIONS)) fail();
  else store<Str>(definitionOf(isInstruction ? MOST_FUNCTIONS + number : number), view(start, <i32>(at - start)));
  return at + 1;
}

function call(number: i32, times: i32, nesting: i32): void {
  const body: Str = <u32>number < <u32>MOST_FUNCTIONS ? load<Str>(definitionOf(number)) : 0;
  if (!body) fail();
  for (; times > 0 && spend(1); times--) execute(body, nesting + 1);
}

function execute(code: Str, nesting: i32): void {
  const end = startOf(code) + lengthOf(code);
  if (nesting > MOST_NESTED_CALLS) fail();
  for (let at = startOf(code); at < end && spend(1);) {
    const opcode = <i32>load<u8>(at);
    let next = nextInstruction(at);
    if (next > end) return fail();
    if (isPush(opcode)) {
      pushData(opcode, at + (opcode < PUSHB ? 2 : 1), next);
    } else if (opcode == IF || opcode == ELSE) {
      if (opcode == ELSE || !pop()) next = skipBranch(next, end, opcode == IF);
    } else if (opcode == JMPR || opcode == JROT || opcode == JROF) {
      const jumps = opcode == JMPR || (pop() != 0) == (opcode == JROT);
      const offset = pop();
      if (jumps) next = at + offset;
      if (next < startOf(code)) return fail();
    } else if (opcode == CALL || opcode == LOOPCALL) {
      const number = pop();
      call(number, opcode == CALL ? 1 : pop(), nesting);
    } else if (opcode == FDEF || opcode == IDEF) {
      next = define(opcode == IDEF, next, end);
    } else if (opcode != EIF) {
      const defined = load<Str>(definitionOf(MOST_FUNCTIONS + opcode));
      if (defined) execute(defined, nesting + 1);
      else carryOut(opcode);
    }
    at = next;
  }
}

export function runProgram(code: Str): void {
  startProgram();
  execute(code, 0);
}
