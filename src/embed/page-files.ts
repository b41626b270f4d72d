// Finds the files that a page needs, and warns of those that it cannot have.

import { textToUnicode } from "../source/encoding.ts";
import { normalizePath } from "../source/files.ts";
import type { AssetFile } from "./assets.ts";
import { type Choice, chooseFiles } from "./choosing/choose.ts";
import { computedUses, constantLoads, constantText } from "./choosing/file-uses.ts";
import { followNames, type Outsider, type Surroundings } from "./choosing/outside-paths.ts";
import { leafOf, LONGEST_PATH, plainName, Spelling } from "./choosing/spelling.ts";
import type { Call, Survey } from "./survey.ts";
import type { Warnings } from "./warnings.ts";

const MOST_NAMES_SHOWN = 3;

const someOf = (names: string[]): string =>
  names.slice(0, MOST_NAMES_SHOWN).join(", ") +
  (names.length > MOST_NAMES_SHOWN ? ` and ${names.length - MOST_NAMES_SHOWN} more` : "");

/** Files that share a folder get one warning, since one --asset ships them all. */
function warnOfOutsiders(outsiders: Outsider[], calls: Call[], warnings: Warnings): void {
  const byFolder = new Map<string, Outsider[]>();
  for (const outsider of outsiders) {
    const { literal, name, path } = outsider;
    const isInFolderAbove = /^\.\.\/.*\w\//.test(name) && !/[\\/]$/.test(literal);
    const key = isInFolderAbove ? path.slice(0, path.lastIndexOf("/")) : path;
    if (!byFolder.get(key)?.push(outsider)) byFolder.set(key, [outsider]);
  }
  const sites = new Map(
    outsiders.length === 0 ? [] : calls.map(({ args, site }) => [args[0] && constantText(args[0]), site]),
  );
  for (const [folder, group] of byFolder) {
    const [{ literal, path }] = group;
    const message = `The page does not have what is hidden or outside the program's folder: ${someOf(group.map(({ name }) => name))}.`;
    const argument = group.length > 1 ? folder : path;
    const hint = `If the program needs it, add --asset ${argument.includes(" ") ? `"${argument}"` : argument}`;
    // A name that is joined from constants is nowhere in the source.
    if (sites.has(literal)) warnings.atSite(sites.get(literal)!, message, hint);
    else warnings.atText(literal, message, hint);
  }
}

/**
 * Warns of files that are loaded but not shipped. Only base names are compared, since the program may change folder.
 */
function warnOfAbsentFiles(calls: Call[], shipped: AssetFile[], outsiders: Outsider[], warnings: Warnings): void {
  const leafIn = (name: string): string => leafOf(plainName(name)).trim();
  const leaves = new Set([...shipped.flatMap(({ names }) => names), ...outsiders.map(({ name }) => name)].map(leafIn));
  for (const { call, name } of constantLoads(calls)) {
    if (leaves.has(leafIn(textToUnicode(name)))) continue;
    const hint = "Put the file in the program's folder, or ship it with --asset.";
    warnings.atSite(call.site, `${textToUnicode(name)} was not found, so the page does not have it.`, hint);
  }
}

function warnOfSize({ leftOut }: Choice, warnings: Warnings): void {
  const names = leftOut.filter(({ reason }) => reason === "too much data").map(({ name }) => name);
  if (names.length === 0) return;
  warnings.atStart(
    `The program's folder holds too much for one page, so this one lacks ${someOf(names)}.`,
    "Move out of the folder what the program does not use, or name what it needs with --asset.",
  );
}

/** Chooses the files for a page to carry besides `given`, which are those of --asset. */
export function findPageFiles(
  { literals, callSites }: Survey,
  given: AssetFile[],
  surroundings: Surroundings,
  warnings: Warnings,
): Choice {
  const { source, files, folder, room } = surroundings;
  const short = [...literals].filter(({ length }) => length <= LONGEST_PATH);
  const computed = computedUses(callSites);
  const choice = chooseFiles({
    ...{ files, folder, room },
    spelling: new Spelling(short.map(textToUnicode)),
    computed: new Set(computed.keys()),
    sources: new Set(source.files.map(({ name }) => normalizePath(name))),
    given: new Map(given.map((file) => [folder.nameOf(file.path), file])),
  });
  const used = choice.files.reduce((sum, { bytes }) => sum + bytes.length, 0);
  const { found, outsiders } = followNames(short, [...given, ...choice.files], { ...surroundings, room: room - used });
  const foundNames = new Set(found.map(({ path }) => folder.nameOf(path)));
  choice.files = choice.files.concat(found);
  choice.leftOut = choice.leftOut.filter(({ name }) => !foundNames.has(name));
  warnOfOutsiders(outsiders, callSites, warnings);
  warnOfAbsentFiles(callSites, [...given, ...choice.files], outsiders, warnings);
  warnOfSize(choice, warnings);

  const [call] = computed.values();
  if (
    call &&
    choice.ownership === "personal" &&
    choice.leftOut.some(({ reason }) => reason === "not named by the program")
  ) {
    warnings.atSite(
      call.site,
      "The build cannot tell which files this opens, and will not guess among those of a home, Desktop or Downloads folder.",
      "Move the program and its files to a folder of their own, or name the files with --asset.",
    );
  }
  return choice;
}
