// From a breakpoint as the user gives it to the statements that it stands for.

import type { ArmedBreakpoint, EncodedWatch, HitCount, WatchQuery } from "./protocol.ts";
import type { DebugTable, StopPoint } from "./table.ts";

/** Lines and columns count from 1. */
export interface Breakpoint {
  /** By default it is given a positive one. */
  id?: number;
  line: number;
  /** Picks one of a line's statements. By default the first. */
  column?: number;
  condition?: string;
  /** `5` for the fifth time, `>= 5` or `> 5` from then on, and `% 5` for every fifth. */
  hitCondition?: string;
  /** Printed in place of stopping, with the value of each `{expression}`. */
  logMessage?: string;
}

export type WatchChecker = (query: WatchQuery) => EncodedWatch | Promise<EncodedWatch>;
export type NumberedPoint = StopPoint & { number: number };

/** In the order of the text. */
export function stopPointsIn({ files, stopPoints }: DebugTable, file: string): NumberedPoint[] {
  const index = files.indexOf(file);
  return stopPoints
    .flatMap((point, number) => (point.file === index ? [{ ...point, number }] : []))
    .sort((a, b) => a.line - b.line || a.column - b.column);
}

/** The statement at the position, or else the next. There are several if the file is included more than once. */
export function stopPointsAt(points: NumberedPoint[], { line, column = 0 }: Breakpoint): NumberedPoint[] {
  const found =
    points.findLast((point) => point.line === line && point.column <= column) ??
    points.find((point) => point.line === line) ??
    points.findLast((point) => point.line < line && point.lastLine >= line) ??
    points.find((point) => point.line > line);
  return points.filter((point) => point.line === found?.line && point.column === found.column);
}

function readHitCount(text: string): HitCount {
  const [, operator = "=", digits] = /^(=|>=|>|%)?=?\s*(\d+)$/.exec(text.trim()) ?? [];
  const count = Number(digits) + Number(operator === ">");
  if (!(count > 0)) throw new Error("A hit count is a number such as 5, >= 5 or % 5.");
  return { operator: operator === ">" ? ">=" : (operator as HitCount["operator"]), count };
}

/** Throws if an expression or the hit count is wrong. */
export async function arm(
  id: number,
  { condition, hitCondition, logMessage }: Breakpoint,
  { number, scope }: NumberedPoint,
  checkWatch: WatchChecker,
): Promise<ArmedBreakpoint> {
  const logPart = async (text: string, index: number): Promise<string | { watch: EncodedWatch }> =>
    index % 2 === 0 ? text : { watch: await checkWatch({ scope, text, kind: "value" }) };
  return {
    id,
    stopPoint: number,
    condition: condition?.trim() ? await checkWatch({ scope, text: condition, kind: "condition" }) : undefined,
    hitCount: hitCondition?.trim() ? readHitCount(hitCondition) : undefined,
    log: logMessage ? await Promise.all(logMessage.split(/\{([^{}]+)\}/).map(logPart)) : undefined,
  };
}
