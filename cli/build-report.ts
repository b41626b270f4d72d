// What `build` says when it is done: what went into the output, what was left out, and then the warnings.

import type { CompileResult } from "../src/compile.ts";
import type { LeftOut } from "../src/embed/choosing/choose.ts";
import type { SizeReport } from "../src/embed/packing.ts";
import type { Diagnostic } from "../src/source/diagnostics.ts";
import { formatDiagnostics } from "./compiling.ts";

/** Up to this many files get a line each. */
const MOST_LISTED = 12;
const MOST_EXAMPLES = 4;
/** How many warnings about the source are shown, and how many about the output; and how many that say the same. */
const MOST_WARNINGS = { source: 5, output: 12, alike: 2 };

/** Matches the label of a font pack or a decoded picture, whose size is counted with the file that it was made from. */
const MADE_FROM_FILE = /^the (pack|pixels) of /;

const OUTCOMES: Record<SizeReport["outcome"], string> = {
  stored: "stored",
  deflated: "deflated",
  shared: "shared with an equal file",
  dropped: "dropped: the program never asks for it",
};

/** Replaces control characters, so that a file's name cannot send commands to the terminal. */
const printable = (name: string): string => name.replace(/\p{Cc}/gu, "?");
const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
const totalOf = (sizes: SizeReport[]): number => sizes.reduce((sum, { storedSize }) => sum + storedSize, 0);
const formatBytes = (bytes: number): string =>
  bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} KB` : `${(bytes / 1e6).toFixed(1)} MB`;

function grouped<Item>(items: Item[], keyOf: (item: Item) => string): [string, Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return [...groups];
}

function examples(names: string[]): string {
  const shown = names.slice(0, names.length > MOST_EXAMPLES + 1 ? MOST_EXAMPLES : undefined);
  return printable(shown.join(", ")) + (shown.length < names.length ? ` and ${names.length - shown.length} more` : "");
}

const formatSize = ({ label, size, storedSize, outcome }: SizeReport): string =>
  `${printable(label)}: ${size} -> ${storedSize} bytes (${OUTCOMES[outcome]})\n`;

/** Adds up the shipped files by top-level folder, with the largest first. */
function summarizeSizes(sizes: SizeReport[], programFolder: string): string {
  const shipped = sizes.filter(({ outcome }) => outcome !== "dropped");
  const fileOf = ({ label }: SizeReport): string => label.replace(MADE_FROM_FILE, "");
  function placeOf(report: SizeReport): string {
    const file = fileOf(report);
    return file.startsWith(programFolder) && !file.startsWith("the ")
      ? /^[^/]*\/?/.exec(file.slice(programFolder.length))![0]
      : file;
  }
  const places = grouped(shipped, placeOf).map(([place, each]) => ({ place, bytes: totalOf(each) }));
  const largest = places
    .sort((a, b) => b.bytes - a.bytes)
    .map(({ place, bytes }) => `${place} (${formatBytes(bytes)})`);
  const dropped = sizes.filter(({ outcome }) => outcome === "dropped").map(({ label }) => label);
  return (
    (shipped.length > 0
      ? `Shipped ${counted(new Set(shipped.map(fileOf)).size, "file")}, ${formatBytes(totalOf(shipped))}: ${examples(largest)}\n`
      : "") + (dropped.length > 0 ? `Dropped, as the program never asks for them: ${examples(dropped)}\n` : "")
  );
}

function describeLeftOut(leftOut: LeftOut[], isFull: boolean): string {
  if (isFull) return leftOut.map(({ name, reason }) => `${printable(name)}: left out (${reason})\n`).join("");
  const groups = grouped(leftOut, ({ reason }) => reason);
  return groups.map(([reason, each]) => `Left out (${reason}): ${examples(each.map(({ name }) => name))}\n`).join("");
}

function fewOf(warnings: Diagnostic[], most: number): Diagnostic[] {
  const alike = grouped(warnings, ({ message }) => message).flatMap(([, each]) => each.slice(0, MOST_WARNINGS.alike));
  const kept = new Set(alike.slice(0, most));
  return warnings.filter((each) => kept.has(each));
}

/** Formats the warnings. Those about the output come last, where they will be seen. */
async function describeWarnings(
  { diagnostics, shippingWarnings = [] }: CompileResult,
  isFull: boolean,
): Promise<string> {
  const isAboutOutput = new Set(shippingWarnings);
  const aboutSource = diagnostics.filter((each) => !isAboutOutput.has(each));
  const shown = isFull
    ? [...aboutSource, ...shippingWarnings]
    : [...fewOf(aboutSource, MOST_WARNINGS.source), ...fewOf(shippingWarnings, MOST_WARNINGS.output)];
  const hidden = diagnostics.length - shown.length;
  const text = shown.length > 0 ? await formatDiagnostics(shown) : "";
  return hidden > 0 ? `${text}\n--verbose shows ${counted(hidden, "more warning")}.\n` : text;
}

/** The report that `build` prints. `programFolder` is empty, or has a final slash. */
export async function reportOf(result: CompileResult, programFolder: string, isFull: boolean): Promise<string> {
  const { sizes = [], leftOut = [] } = result;
  const isListed = isFull || sizes.length <= MOST_LISTED;
  const advice = [
    !isFull && (!isListed || leftOut.length > MOST_EXAMPLES + 1) && "--verbose lists every file.",
    leftOut.length > 0 && "--asset ships a file or a folder that was left out.",
  ].filter(Boolean);
  return [
    isListed ? sizes.map(formatSize).join("") : summarizeSizes(sizes, programFolder),
    describeLeftOut(leftOut, isFull),
    advice.length > 0 ? `${advice.join(" ")}\n` : "",
    await describeWarnings(result, isFull),
  ].join("");
}
