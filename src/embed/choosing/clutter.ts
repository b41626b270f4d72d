// Recognizes files in a program's folder that are not its data, and folders that are not one program's own.

import type { FileKind } from "../../source/file-kind.ts";
import { extensionOf, leafOf } from "./spelling.ts";

/** Why a file or a folder is not in a page. Each is a heading in the build's report. */
export type Reason =
  | "source code"
  | "programs and earlier builds"
  | "archives, documents and working files"
  | "hidden or private"
  | "other projects"
  | "not named by the program"
  | "unreadable"
  | "too much data";

const words = (list: string): Set<string> => new Set(list.trim().split(/\s+/));

const BASIC = words("bas bi bm frm");
const CLUTTER: [Reason, extensions: Set<string>][] = [
  ["source code", BASIC],
  ["source code", words("c cc cpp h hpp cs java py js mjs cjs ts rs go pas asm sh bat cmd ps1 vbs command mak")],
  ["programs and earlier builds", words("exe com dll so dylib o a lib pdb msi apk deb dmg jar wasm html htm lnk url")],
  ["hidden or private", words("pem pfx p12 ppk kdbx keystore jks gpg ovpn env")],
  [
    "archives, documents and working files",
    words(`zip 7z rar tar gz tgz bz2 xz zst iso pdf doc docx xls xlsx ppt pptx odt ods odp rtf md mp4 m4v mkv mov avi wmv
      webm psd xcf kra pdn ase aseprite blend blend1 aup aup3 flp bak orig tmp swp log code-workspace`),
  ],
];
const CLUTTER_NAMES: [Reason, RegExp][] = [
  ["hidden or private", /^(id_(rsa|dsa|ecdsa|ed25519)|(credentials|secrets?)(\.|$))/i],
  ["source code", /^makefile$|\.(bas|bi|bm)[.~]/i],
  ["programs and earlier builds", /\.wasm\.map$/i],
  ["archives, documents and working files", /^(thumbs\.db|desktop\.ini)$|~$/i],
];
const CLUTTER_KINDS: Partial<Record<FileKind, Reason>> = {
  executable: "programs and earlier builds",
  html: "programs and earlier builds",
  archive: "archives, documents and working files",
  pdf: "archives, documents and working files",
  video: "archives, documents and working files",
};
const CLUTTER_FOLDER = /(^|\/)(node_modules|__macosx|__pycache__|screen[ _-]?shots?|backups?)\/$/i;

/** The folders of a user's own files, with Desktop, Downloads and Documents in several languages. */
const PERSONAL_FOLDERS = `desktop downloads? documents escritorio descargas documentos bureau téléchargements
  schreibtisch dokumente scrivania scaricati documenti my.documents pictures music videos onedrive dropbox te?mp`;
const PERSONAL_NAME = new RegExp(`(^|/)(${[...words(PERSONAL_FOLDERS)].join("|")})/$`, "i");
const HOME_OR_DRIVE = /^([a-z]:|\/mnt\/[a-z])?\/((home|users)\/[^/]+\/|root\/)?$/i;
const HOME_CONTENTS = words("desktop downloads documents .bashrc .profile .zshrc .ssh ntuser.dat appdata");
/** Extensions that a user's private files often have, as well as a game's data. */
const EVERYDAY = words(
  "txt csv tsv json xml yml yaml ini cfg conf db dat png jpg jpeg gif bmp webp svg heic mp3 wav m4a",
);

/** Extensions of code and tools that games also use for data: a library of sprites, frames, a tile set. */
const AMBIGUOUS = words("a o lib com cmd frm ts go rs cs pas mak env url");

/** Whether a file that looks like clutter by its name should be shipped when the program names its extension. */
export const mayBeData = (name: string): boolean =>
  AMBIGUOUS.has(extensionOf(name)) || clutterByName(name) === "archives, documents and working files";
export const isBasic = (name: string): boolean => BASIC.has(extensionOf(name));
export const isEveryday = (name: string): boolean => EVERYDAY.has(extensionOf(name));
export const isClutterFolder = (name: string): boolean => CLUTTER_FOLDER.test(name);
export const clutterByKind = (kind?: FileKind): Reason | undefined => kind && CLUTTER_KINDS[kind];

export function clutterByName(name: string): Reason | undefined {
  const [extension, leaf] = [extensionOf(name), leafOf(name)];
  return (CLUTTER.find(([, known]) => known.has(extension)) ?? CLUTTER_NAMES.find(([, test]) => test.test(leaf)))?.[0];
}

/** Whether a folder has a name such as Desktop. The path must end in a slash. */
export const hasPersonalName = (folder: string): boolean => PERSONAL_NAME.test(folder);

/** Whether a folder is a home, Desktop, Downloads or the like, whose files have nothing to do with the program. */
export function isPersonalFolder(realPath: string, leaves: string[]): boolean {
  const signsOfHome = leaves.filter((leaf) => HOME_CONTENTS.has(leaf.toLowerCase())).length;
  return hasPersonalName(realPath) || HOME_OR_DRIVE.test(realPath) || signsOfHome >= 2;
}
