// Collects the runtime calls, literals and $EMBED handles of the reachable part of a program.

import type { Expression, Program, Site, Statement } from "../ir/tree/nodes.ts";
import { visitBody } from "../ir/tree/walk.ts";
import { textToBytes } from "../source/encoding.ts";

const TAKES_HANDLE = new Set(["embeddedText", "embeddedBlock"]);

/** A call of a runtime function, and the statement that makes it. */
export interface Call {
  name: string;
  args: Expression[];
  site: Site;
}

export interface Survey {
  calls: Set<string>;
  callSites: Call[];
  literals: Set<string>;
  mayAskFor(handle: string): boolean;
}

function mayBe(value: Expression, handle: string): boolean {
  if (value.kind === "text") return value.value === handle;
  if (value.kind === "conditional") return mayBe(value.then, handle) || mayBe(value.otherwise, handle);
  if (value.kind === "sequence") return mayBe(value.value, handle);
  return value.kind !== "join" || value.parts.every((part) => part.kind !== "text" || handle.includes(part.value));
}

/** Yields the text of each DATA item, from the layout that wasm-runtime/language/read.ts describes. */
export function* dataItems(data: Expression): Generator<string> {
  const items = data.kind === "text" ? data.value : "";
  const headers = new DataView(textToBytes(items).buffer);
  for (let at = 0; at < items.length;) {
    const end = at + 4 + (headers.getUint32(at, true) >> 1);
    yield items.slice(at + 4, end);
    at = end;
  }
}

export function survey(program: Program): Survey {
  const calls = new Set<string>();
  const literals = new Set<string>();
  const handles: Expression[] = [];
  const callSites: Call[] = [];
  let site: Site = 0;
  const reached = new Set([program.main]);
  function expression(node: Expression): void {
    if (node.kind === "invoke") reached.add(node.procedure);
    if (node.kind === "text") literals.add(node.value);
    if (node.kind !== "call") return;
    calls.add(node.name);
    callSites.push({ name: node.name, args: node.args, site });
    if (node.name === "registerData") for (const item of dataItems(node.args[0])) literals.add(item);
    if (TAKES_HANDLE.has(node.name)) handles.push(node.args[0]);
  }
  const statement = (node: Statement): void => void (site = "site" in node ? node.site : site);
  // A Set's iterator also visits the procedures that are added along the way.
  for (const { body } of reached) visitBody(body, { expression, statement });
  return { calls, callSites, literals, mayAskFor: (handle) => handles.some((value) => mayBe(value, handle)) };
}
