// The text of each error number.
import { Str } from "../base/view";

/** Programs can read these through _ERRORMESSAGE$, so they are QB64-PE's words. */
export function errorMessage(code: i32): Str {
  // prettier-ignore
  switch (code) {
    case 0: return ascii("No error");
    case 1: return ascii("NEXT without FOR");
    case 2: return ascii("Syntax error");
    case 3: return ascii("RETURN without GOSUB");
    case 4: return ascii("Out of DATA");
    case 5: return ascii("Illegal function call");
    case 6: return ascii("Overflow");
    case 7: return ascii("Out of memory");
    case 8: return ascii("Label not defined");
    case 9: return ascii("Subscript out of range");
    case 10: return ascii("Duplicate definition");
    case 11: return ascii("Division by zero");
    case 12: return ascii("Illegal in direct mode");
    case 13: return ascii("Type mismatch");
    case 14: return ascii("Out of string space");
    case 16: return ascii("String formula too complex");
    case 17: return ascii("Cannot continue");
    case 18: return ascii("Function not defined");
    case 19: return ascii("No RESUME");
    case 20: return ascii("RESUME without error");
    case 24: return ascii("Device timeout");
    case 25: return ascii("Device fault");
    case 26: return ascii("FOR without NEXT");
    case 27: return ascii("Out of paper");
    case 29: return ascii("WHILE without WEND");
    case 30: return ascii("WEND without WHILE");
    case 33: return ascii("Duplicate label");
    case 35: return ascii("Subprogram not defined");
    case 37: return ascii("Argument-count mismatch");
    case 38: return ascii("Array not defined");
    case 40: return ascii("Variable required");
    case 50: return ascii("FIELD overflow");
    case 51: return ascii("Internal error");
    case 52: return ascii("Bad file name or number");
    case 53: return ascii("File not found");
    case 54: return ascii("Bad file mode");
    case 55: return ascii("File already open");
    case 56: return ascii("FIELD statement active");
    case 57: return ascii("Device I/O error");
    case 58: return ascii("File already exists");
    case 59: return ascii("Bad record length");
    case 61: return ascii("Disk full");
    case 62: return ascii("Input past end of file");
    case 63: return ascii("Bad record number");
    case 64: return ascii("Bad file name");
    case 67: return ascii("Too many files");
    case 68: return ascii("Device unavailable");
    case 69: return ascii("Communication-buffer overflow");
    case 70: return ascii("Permission denied");
    case 71: return ascii("Disk not ready");
    case 72: return ascii("Disk-media error");
    case 73: return ascii("Feature unavailable");
    case 74: return ascii("Rename across disks");
    case 75: return ascii("Path/File access error");
    case 76: return ascii("Path not found");
    case 256: return ascii("Out of stack space");
    case 258: return ascii("Invalid handle");
    case 270: return ascii("_GL command called outside of SUB _GL's scope");
    case 300: return ascii("Memory region out of range");
    case 301: return ascii("Invalid size");
    case 302: return ascii("Source memory region out of range");
    case 303: return ascii("Destination memory region out of range");
    case 304: return ascii("Source and destination memory regions out of range");
    case 305: return ascii("Source memory has been freed");
    case 306: return ascii("Destination memory has been freed");
    case 307: return ascii("Memory already freed");
    case 308: return ascii("Memory has been freed");
    case 309: return ascii("Memory not initialized");
    case 310: return ascii("Source memory not initialized");
    case 311: return ascii("Destination memory not initialized");
    case 312: return ascii("Source and destination memory not initialized");
    case 313: return ascii("Source and destination memory have been freed");
    case 314: return ascii("_ASSERT failed");
    case 315: return ascii("_ASSERT failed (check console for description)");
    default: return ascii("Unprintable error");
  }
}
