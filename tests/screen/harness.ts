// Runs a BASIC program in this process, with a scripted terminal, pipe or window.
import { execute } from "../../src/host/execute.ts";
import { HeadlessWindow } from "../../src/host/headless.ts";
import { parseKeyScript } from "../../src/host/key-script.ts";
import { buildSource } from "../support/programs.ts";

export function runModule(module, { terminal = false, input = "", ...settings }) {
  const result = { stdout: "", stderr: "", status: 0 };
  let unread = Buffer.from(input);
  let time = 0;
  const streams = {
    isTerminal: () => terminal,
    write: (descriptor, bytes) => void (result[descriptor === 1 ? "stdout" : "stderr"] += Buffer.from(bytes)),
    read(target) {
      const count = unread.copy(target);
      unread = unread.subarray(count);
      return count;
    },
    waitForInput: (milliseconds) => !terminal || unread.length > 0 || milliseconds === Infinity,
  };
  const clock = { now: () => time, elapsed: () => time, sleep: (milliseconds) => void (time += milliseconds) };
  result.status = execute(module, { args: ["test.bas"], environment: [], grants: [], streams, clock, ...settings });
  return result;
}

export const runOnStreams = async (source, options = {}) =>
  runModule(await buildSource(source, { optimize: false }), options);

export async function runHeadless(source, keys = "", frames = undefined) {
  const window = new HeadlessWindow({ script: parseKeyScript(keys), frames });
  const result = runModule(await buildSource(source, { optimize: false, screen: true }), { window, clock: window });
  const { width, height, pixels: bytes } = window.capture();
  const pixels = Buffer.from(bytes);
  const colorAt = (x, y) => pixels.readUInt32LE(4 * (y * width + x));
  return { ...result, width, height, pixels, colorAt, milliseconds: window.elapsed() };
}

/** The rows that a terminal shows after getting this output. Only moves and clearing are obeyed. */
export function rowsShown(output) {
  let [rows, row, column] = [[], 0, 0];
  // eslint-disable-next-line no-control-regex
  for (const [all, numbers, command] of output.matchAll(/\x1b\[([?\d;]*)(\w)|[^\r\n]/gu)) {
    if (command === "H") [row, column] = numbers.split(";").map((number) => number - 1);
    else if (command === "J") rows = [];
    else if (!command) (rows[row] ??= [])[column++] = all;
  }
  return rows.map((cells) => cells.join("").trimEnd());
}
