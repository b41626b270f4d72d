// Gathers the licences of other people's work, for the package's NOTICES.md and for the pages that qbwasm builds.
import { readdirSync, readFileSync } from "node:fs";
import { SUBSTITUTE_FAMILIES } from "../src/host/fonts/substitutes.ts";

/** AssemblyScript's standard library is linked into the runtime, and so into every module. */
const RUNTIME_PACKAGE = "node_modules/assemblyscript";

/** By package: the notices of other projects' code in it, which its own licence files leave out. */
const FURTHER_LICENCES: Record<string, string[]> = {
  assemblyscript: ["scripts/notices/maths.txt"],
  brotli: ["scripts/notices/brotli-decoder.txt"],
  chiptune3: ["scripts/notices/libopenmpt.txt"],
};
/** Of this package only the instrument bank is used, and that has a licence of its own. */
const BANK_PACKAGE = "@coderline/alphatab";

const readText = (path: string): string => readFileSync(path, "utf8").trim();
const packageFolderOf = (path: string): string | undefined => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0];

function section(title: string, texts: string[]): string {
  return `\n## ${title}\n${texts.map((text) => `\n\`\`\`\n${text}\n\`\`\`\n`).join("")}`;
}

/** For a package that names its licence in package.json, and holds no copy of it. */
function missingLicence(name: string, license: string, author: string | { name: string }): string {
  if (license !== "MIT") throw new Error(`${name} has no licence file: give scripts/notices.ts its text`);
  const by = typeof author === "string" ? author : author.name;
  return `By ${by}, under the MIT licence:\n\n${readText("scripts/notices/mit-terms.txt")}`;
}

function noticeOf(folder: string): string {
  const { name, version, license, author } = JSON.parse(readText(`${folder}/package.json`));
  if (name === BANK_PACKAGE)
    return section("The Sonivox instrument bank (Apache-2.0)", [readText(`${folder}/dist/soundfont/LICENSE`)]);
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
  const own = files.map((file) => readText(`${folder}/${file}`));
  if (own.length === 0) own.push(missingLicence(name, license, author));
  return section(`${name} ${version} (${license})`, [...own, ...(FURTHER_LICENCES[name] ?? []).map(readText)]);
}

/** The licences of the packages that these bundled files come from. Empty if none is from a package. */
export function noticesOfPackages(inputs: string[]): string {
  const folders = inputs.flatMap((path) => packageFolderOf(path) ?? []);
  return [...new Set(folders)].sort().map(noticeOf).join("");
}

/** The text of dist/NOTICES.md. `inputs` are the paths of all the files that went into dist/. */
export const noticesFor = (inputs: string[]): string =>
  readFileSync("NOTICES.md", "utf8") + noticesOfPackages([RUNTIME_PACKAGE, ...inputs]);

/** The notices that every page needs. `inputs` are the paths of the files in the browser host's scripts. */
export function noticesOfEveryPage(inputs: string[]): string {
  const own = section("qbwasm's runtime and browser host (MIT)", [readText("LICENSE")]);
  return (own + noticesOfPackages([RUNTIME_PACKAGE, ...inputs])).replace(/^ +/gm, "");
}

/** The licence of each substitute font, by the name of its family. */
export function noticesOfFonts(): Record<string, string> {
  const notices = SUBSTITUTE_FAMILIES.map(({ name, licence, licencePath }) => [
    name,
    section(`The font ${name} (${licence})`, [readText(`node_modules/${licencePath}`)]),
  ]);
  return Object.fromEntries(notices);
}
