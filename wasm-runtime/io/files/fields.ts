// FIELD: string variables that mirror parts of a RANDOM file's record. Each is a link in one list:
//
//   | next | variable | file | offset in the record | width |
import { startOf, Str, view } from "../../base/view";
import { FIELD_OVERFLOW, ILLEGAL_FUNCTION_CALL } from "../../errors/codes";
import { pendingError, raise } from "../../errors/trapping";
import { allocate, allocateZeros, free } from "../../memory/heap";
import { stackLimit, stackPointer } from "../../memory/layout";
import { CAN_READ, CAN_WRITE, FIELD_BUFFER, File, RANDOM, RECORD_LENGTH } from "../../output/open-file";
import { alignLeft } from "../../strings/editing";
import { assignString } from "../../strings/variables";
import { useFileFor } from "./file-numbers";
import { fileGet, filePut } from "./get-put";

const VARIABLE = 4;
const FILE = 8;
const OFFSET = 12;
const WIDTH = 16;
const FIELD_SIZE = 20;

const firstField = memory.data(4);
/** The offset in the record of the next variable of the FIELD statement that is running. */
let nextOffset = 0;

function useRandomFile(number: i32): File {
  return useFileFor(number, RANDOM, RANDOM, CAN_READ | CAN_WRITE);
}

function recordOf(file: File): Str {
  const length = load<i32>(file, RECORD_LENGTH);
  if (!load<usize>(file, FIELD_BUFFER)) store<usize>(file, allocateZeros(length), FIELD_BUFFER);
  return view(load<usize>(file, FIELD_BUFFER), length);
}

function bytesOf(field: usize): Str {
  return view(startOf(recordOf(load<File>(field, FILE))) + load<i32>(field, OFFSET), load<i32>(field, WIDTH));
}

/** Drops the fields of this file or variable, and any whose variable was local to a procedure that has returned. */
function dropFields(file: File, variable: usize): void {
  for (let link = firstField; load<usize>(link);) {
    const field = load<usize>(link);
    const address = load<usize>(field, VARIABLE);
    if (load<File>(field, FILE) == file || address == variable || (address >= stackLimit && address < stackPointer)) {
      store<usize>(link, load<usize>(field));
      free(field);
    } else {
      link = field;
    }
  }
}

export function dropFieldsOf(file: File): void {
  dropFields(file, 0);
  if (load<usize>(file, FIELD_BUFFER)) free(load<usize>(file, FIELD_BUFFER));
}

function refreshVariables(file: File): void {
  dropFields(0, 0);
  for (let field = load<usize>(firstField); field; field = load<usize>(field)) {
    if (load<File>(field, FILE) == file) assignString(load<usize>(field, VARIABLE), bytesOf(field));
  }
}

export function beginFields(number: i32): void {
  useRandomFile(number);
  nextOffset = 0;
}

export function addField(number: i32, width: i32, variable: usize): void {
  const file = useRandomFile(number);
  if (!file) return;
  if (width < 0) return raise(ILLEGAL_FUNCTION_CALL);
  if (width > load<i32>(file, RECORD_LENGTH) - nextOffset) return raise(FIELD_OVERFLOW);
  dropFields(0, variable);
  const field = allocate(FIELD_SIZE);
  store<usize>(field, load<usize>(firstField));
  store<usize>(field, variable, VARIABLE);
  store<File>(field, file, FILE);
  store<i32>(field, nextOffset, OFFSET);
  store<i32>(field, width, WIDTH);
  store<usize>(firstField, field);
  nextOffset += width;
  refreshVariables(file);
}

/** After LSET or RSET: copies the variable into its record, if it is a field. */
export function syncField(variable: usize): void {
  dropFields(0, 0);
  let field = load<usize>(firstField);
  while (field && load<usize>(field, VARIABLE) != variable) field = load<usize>(field);
  if (!field) return;
  alignLeft(bytesOf(field), load<Str>(variable));
  refreshVariables(load<File>(field, FILE));
}

export function fileGetFields(number: i32, position: i64, hasPosition: bool): void {
  const file = useRandomFile(number);
  if (!file) return;
  fileGet(number, position, hasPosition, recordOf(file));
  if (!pendingError) refreshVariables(file);
}

export function filePutFields(number: i32, position: i64, hasPosition: bool): void {
  const file = useRandomFile(number);
  if (file) filePut(number, position, hasPosition, recordOf(file));
}
