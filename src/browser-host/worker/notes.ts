// Takes the runtime's notices in a built page to the browser's console. They are for the page's developer, and its
// player can do nothing about them. wasm-runtime/io/notices.ts is the other side.

import { bytesToText, textToUnicode } from "../../source/encoding.ts";
import type { Device } from "../../host/devices.ts";

const MISSING_FILE = "missing:";
const MOST_NOTES = 200;

function adviceOn(path: string, programFolder: string): string {
  const name = path.startsWith(`${programFolder}/`) ? path.slice(programFolder.length + 1) : path;
  const argument = name.includes(" ") ? `"${name}"` : name;
  return `the program looked for ${name}, which this page does not have. To ship it, build with --asset ${argument}`;
}

export function notesDevice(programFolder: string): Device {
  const said = new Set<string>();
  return {
    write(bytes) {
      const note = textToUnicode(bytesToText(bytes));
      if (said.has(note) || said.size === MOST_NOTES) return;
      said.add(note);
      const isMissing = note.startsWith(MISSING_FILE);
      console.warn(`qbwasm: ${isMissing ? adviceOn(note.slice(MISSING_FILE.length), programFolder) : note.trim()}`);
    },
  };
}
