// Gathers all that a module carries besides code: embedded files, assets, and what is made from them.

import type { FontFinder } from "../fonts/finder.ts";
import { runtimeManifest } from "../generated/runtime.ts";
import { constant, perform } from "../ir/tree/build.ts";
import type { Program } from "../ir/tree/nodes.ts";
import { ownStep } from "../ir/tree/generated-code.ts";
import { renameCalls } from "../ir/tree/walk.ts";
import type { Diagnostic, Diagnostics } from "../source/diagnostics.ts";
import type { Embed, Storage } from "../source/embeds.ts";
import { textToUnicode } from "../source/encoding.ts";
import { besideFile, type Files, type FoundFile, normalizePath } from "../source/files.ts";
import { startOfFile } from "../source/line.ts";
import type { LoadedSource } from "../source/load.ts";
import { addAsset, type Asset, assetBlobs, type Assets } from "./assets.ts";
import type { PictureConverter } from "./blob.ts";
import type { LeftOut } from "./choosing/choose.ts";
import { OwnFolder } from "./choosing/own-folder.ts";
import { isOnServer } from "./choosing/spelling.ts";
import { findIcon, type Icon } from "./icon.ts";
import { BLOB_MAKERS, usesFonts } from "./blob-makers.ts";
import { pack, type PackedBlob, type SizeReport } from "./packing.ts";
import { findPageFiles } from "./page-files.ts";
import { warnOfPageLimits } from "./page-limits.ts";
import { chooseParts } from "./page-parts.ts";
import { survey } from "./survey.ts";
import { Warnings } from "./warnings.ts";

const MEGABYTE = 2 ** 20;
/** Engines refuse a module above 1 GiB, and a string, such as a page's text, above 512 MiB. */
const MOST_MEGABYTES = { module: 1000, page: 300 };
/** The files that a page takes unasked stop short of its limit, which leaves room for what is made from them. */
const MEGABYTES_UNASKED = 250;

export interface ShippingOptions {
  files: Files;
  /** How $EMBED stores a file when its line does not say. The default is `auto`. */
  embed?: Storage;
  assets?: Asset[];
  /** Given for a module that must bring every font that it names, as it may run with no host to find them. */
  findFont?: FontFinder;
  /** Given for a module that must bring its WebP and SVG images already decoded, since its host may have no decoder. */
  convertPicture?: PictureConverter;
  /** A page has no disk, so it brings the files that the program may open. */
  forPage?: boolean;
  /** The page will be allowed to fetch web addresses. */
  allowNet?: boolean;
}

export interface ShippingReport {
  /** One for each file that is embedded or shipped. */
  sizes: SizeReport[];
  /** What is in the program's folder, but not in its page. */
  leftOut: LeftOut[];
  /** The diagnostics that are about the output, and not about the source. */
  shippingWarnings: Diagnostic[];
  /** The icon that $EXEICON names. Only a page has one. */
  icon?: Icon;
  /** The families of the substitute fonts in the module. */
  fontFamilies: string[];
}

export interface Shipment {
  blobs: PackedBlob[];
  /** The optional parts of the browser host that the program needs. */
  parts: Record<string, unknown>;
  /** The runtime's functions that the program can reach. */
  calls: Set<string>;
  report: ShippingReport;
}

const labelOf = ({ path, handle }: Embed): string => `${path} as '${textToUnicode(handle)}'`;

function dropped(embed: Embed): SizeReport {
  return { label: labelOf(embed), size: embed.bytes.length, storedSize: 0, outcome: "dropped" };
}

function checkSize(
  blobs: PackedBlob[],
  output: "module" | "page",
  source: LoadedSource,
  diagnostics: Diagnostics,
): void {
  const megabytes = Math.ceil(blobs.reduce((sum, { stored }) => sum + stored.length, 0) / MEGABYTE);
  const message = `The files to ship come to ${megabytes} MB, and a ${output} can hold ${MOST_MEGABYTES[output]} MB.`;
  if (megabytes > MOST_MEGABYTES[output]) diagnostics.error(startOfFile(source.files[0]), "shipping", message);
}

export async function ship(
  program: Program,
  source: LoadedSource,
  options: ShippingOptions,
  diagnostics: Diagnostics,
): Promise<Shipment> {
  const {
    files,
    embed: defaultStorage = "auto",
    findFont,
    convertPicture,
    forPage = false,
    allowNet = false,
  } = options;
  const [main] = source.files;
  const earlier = new Set(diagnostics.inSourceOrder());
  const warnings = new Warnings(source, diagnostics);
  const assets: Assets = { files: [], folders: [] };
  for (const asset of options.assets ?? [])
    if (!addAsset(assets, asset, files))
      diagnostics.error(startOfFile(main), "missing-file", `The asset ${asset.path} was not found.`);

  const surveyed = survey(program);
  const { calls, literals } = surveyed;
  const embedded = source.embeds.filter(({ handle }) => surveyed.mayAskFor(handle));
  const folder = new OwnFolder(main.name, files);
  let leftOut: LeftOut[] = [];
  if (forPage) warnOfPageLimits(surveyed, allowNet, warnings);
  if (forPage && [...calls].some((name) => runtimeManifest.functions[name]?.opensFiles)) {
    const used = [...embedded, ...assets.files].reduce((sum, { bytes }) => sum + bytes.length, 0);
    const room = MEGABYTES_UNASKED * MEGABYTE - used;
    const found = findPageFiles(surveyed, assets.files, { source, files, folder, room }, warnings);
    assets.files = assets.files.concat(found.files);
    assets.folders = assets.folders.concat(found.folders);
    const embeddedNames = new Set(source.embeds.map(({ path }) => folder.nameOf(path)));
    leftOut = found.leftOut.filter(({ name }) => !embeddedNames.has(name));
  }
  if (assets.files.length + assets.folders.length > 0)
    program.main.body.unshift(ownStep(perform("registerAssets", constant(Number(forPage)))));
  if (calls.has("fileExists") && usesFonts(surveyed)) renameCalls(program, { fileExists: "fileOrFontExists" });

  function findFile(literal: string): FoundFile | undefined {
    if (isOnServer(literal)) return undefined;
    const name = textToUnicode(literal);
    const found = source.search.finder.find([besideFile(main.name, name), normalizePath(name)]);
    return found && forPage && folder.nameOf(found.path) === undefined ? undefined : found;
  }
  const resources = {
    ...{ calls, literals, embedded, findFile, findFont, forPage, convertPicture },
    assets: assets.files,
    warn: warnings.atText.bind(warnings),
  };
  const prepared = (await Promise.all(BLOB_MAKERS.map((make) => make(resources)))).flat();
  const { packed, sizes } = await pack([
    ...embedded.map((embed) => {
      const { handle, bytes, storage = defaultStorage } = embed;
      return { key: `embed:${handle}`, bytes, storage, label: labelOf(embed) };
    }),
    ...assetBlobs(assets),
    ...prepared,
  ]);
  checkSize(packed, forPage ? "page" : "module", source, diagnostics);
  const isEmbedded = new Set(embedded);
  return {
    blobs: packed,
    calls,
    parts: chooseParts({ program, calls, literals, files: [...embedded, ...assets.files], forPage }),
    report: {
      sizes: [...sizes, ...source.embeds.filter((each) => !isEmbedded.has(each)).map(dropped)],
      leftOut,
      icon: forPage ? findIcon(source, diagnostics) : undefined,
      fontFamilies: [...new Set(prepared.flatMap(({ fontFamily }) => fontFamily ?? []))],
      shippingWarnings: diagnostics.inSourceOrder().filter((each) => !earlier.has(each)),
    },
  };
}
