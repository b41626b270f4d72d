// A program's diagnostics as an editor shows them, and the variables that it declares and never uses.

import type { Entity } from "../check/symbols.ts";
import type { Finding } from "../source/diagnostics.ts";
import type { Analysis } from "./analysis.ts";
import type { Document } from "./document.ts";
import { unreadUses } from "./occurrences.ts";
import type { Problem } from "./types.ts";

function fixFor(newText: string): Problem["fix"] {
  return { title: newText === "" ? "Remove this" : `Change to ${newText === " " ? "a space" : newText}`, newText };
}

function problemOf(
  analysis: Analysis,
  { severity, code, message, hint, replacement, location, notes = [] }: Finding,
): Problem {
  return {
    ...analysis.rangeOf(location),
    ...{ severity, code, message, hint },
    notes: notes.map((note) => ({ ...analysis.rangeOf(note.location), message: note.message })),
    fix: replacement === undefined ? undefined : fixFor(replacement),
  };
}

function unusedVariables(analysis: Analysis, isWanted: (document: Document) => boolean): Problem[] {
  const { symbols } = analysis;
  const unused = new Map<Entity, Problem["message"]>();
  for (const { kind, entity, name, definition } of symbols.all) {
    const isVariable = kind === "variable" || kind === "parameter";
    if (isVariable && definition?.isDeclaration && isWanted(analysis.documentOf(definition.line)))
      unused.set(entity, `The ${kind} ${name} is never used.`);
  }
  for (const { entity, isDeclaration } of symbols.uses) if (!isDeclaration) unused.delete(entity);
  if (unused.size > 0) {
    for (const { entity, line, at } of unreadUses(analysis)) {
      const definition = unused.has(entity) && symbols.symbolOf(entity)!.definition!;
      if (definition && (definition.line !== line || definition.at !== at)) unused.delete(entity);
    }
  }
  return Array.from(unused, ([entity, message]) => {
    const place = analysis.rangeOf(symbols.symbolOf(entity)!.definition!);
    return { ...place, severity: "unused", code: "unused-variable", message, notes: [] };
  });
}

/** Unused variables are sought only in the files that `isOpen` accepts. */
export function problemsOf(analysis: Analysis, isOpen: (document: Document) => boolean): Problem[] {
  const faults = analysis.findings.map((finding) => problemOf(analysis, finding));
  // The uses of a variable may be in what could not be read.
  const problems = analysis.isWhole ? [...faults, ...unusedVariables(analysis, isOpen)] : faults;
  // A file that is included twice has each of its problems twice.
  return [...new Map(problems.map((each) => [JSON.stringify([each.path, each.range, each.message]), each])).values()];
}
