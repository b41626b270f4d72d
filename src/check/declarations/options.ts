// Statements and metacommands that change how the rest of the program is compiled.

import type { StatementOf } from "../../syntax/tree.ts";
import { textToUnicode } from "../../source/encoding.ts";
import { suggestName } from "../../source/spelling.ts";
import type { Context, Options } from "../context.ts";
import { setDefaultType } from "../names/type-names.ts";

const SETTINGS: Record<string, Partial<Options>> = {
  "$CHECKING:ON": { checking: true },
  "$CHECKING:OFF": { checking: false },
  $DYNAMIC: { dynamicArrays: true },
  $STATIC: { dynamicArrays: false },
  $ASSERTS: { asserts: true },
  "$ASSERTS:CONSOLE": { asserts: true },
};

/** Metacommands that the checker accepts and ignores. Another stage reads them, or they mean nothing for a module. */
const WITHOUT_EFFECT = [
  "$CONSOLE",
  "$COLOR",
  "$NOPREFIX",
  "$RESIZE",
  "$SCREENHIDE",
  "$SCREENSHOW",
  "$UNSTABLE",
  "$ERRORLOCATION",
  "$DEBUG",
  "$FORMAT",
  "$VERSIONINFO",
  "$EXEICON",
];

function applyMetacommand(context: Context, metacommand: StatementOf<"metacommand">): void {
  const { name, argument } = metacommand;
  const word = /^\w*/.exec(argument)![0].toUpperCase();
  const setting = SETTINGS[`${name}:${word}`] ?? SETTINGS[name];
  if (setting) return void Object.assign(context.options, setting);
  if (WITHOUT_EFFECT.includes(name)) return;
  if (name === "$ERROR") {
    const text = textToUnicode(argument).replace(/^(["'])(.*)\1$/, "$2");
    context.fail(
      metacommand,
      "error-metacommand",
      text ? `The program stops its own build: ${text}` : "The program stops its own build here.",
    );
  }
  if (name === "$MIDISOUNDFONT")
    context.fail(metacommand, "bad-metacommand", "$MIDISOUNDFONT is no longer a metacommand.", {
      hint: "Use the statement _MIDISOUNDBANK.",
    });
  const forms: Record<string, string> = {
    $IF: "$IF name = value THEN",
    $LET: "$LET name = value",
    $INCLUDE: "$INCLUDE:'file.bi'",
    $EMBED: "$EMBED:'file','handle', which may be followed by ,'stored' or ,'deflate' or ,'auto'",
    $USELIBRARY: "$USELIBRARY:'author/library'",
    $CHECKING: "$CHECKING:ON or $CHECKING:OFF",
  };
  if (name in forms)
    context.fail(metacommand, "bad-metacommand", `This ${name} is not written correctly.`, {
      hint: `Write ${forms[name]}.`,
    });
  const advice = suggestName(name, [...Object.keys(SETTINGS), ...Object.keys(forms), ...WITHOUT_EFFECT]);
  const { at } = metacommand;
  context.fail({ at, end: at + name.length }, "unknown-keyword", `There is no metacommand named ${name}.`, advice);
}

export function applyOption(
  context: Context,
  statement: StatementOf<"metacommand" | "defaultType" | "optionBase" | "optionExplicit">,
): void {
  if (statement.kind === "metacommand") applyMetacommand(context, statement);
  else if (statement.kind === "defaultType") setDefaultType(context, statement.type, statement.ranges);
  else if (statement.kind === "optionBase") context.options.base = statement.base;
  else context.options[statement.arraysOnly ? "explicitArrays" : "explicit"] = true;
}
