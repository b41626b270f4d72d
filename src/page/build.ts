// Puts a module and the browser host into one HTML file. src/browser-host/page/loader.ts starts the host, which unpacks
// the rest.

import { joinBytes } from "../codegen/binary/sections.ts";
import type { Icon } from "../embed/icon.ts";
import { deflate, sampledRatio } from "../embed/packing.ts";
import { indicatorScript } from "../generated/indicator.ts";
import { loaderScript } from "../generated/loader.ts";
import { commonNotices, fontNotices } from "../generated/notices.ts";
import { pageScript } from "../generated/page.ts";
import { base64Bytes } from "./base64.ts";
import { documentStart, escapeHtml, MAIN } from "./html.ts";
import { type Parts, partsFor } from "./parts.ts";

export interface PageOptions {
  /** The program's file, with no folder. */
  name: string;
  args?: string[];
  /** Let the program fetch web addresses. */
  allowNet?: boolean;
  /** The name under which the page saves files. By default they belong to the page's address. */
  id?: string;
  icon?: Icon;
  /** The substitute fonts in the module, whose licences the page must hold. */
  fontFamilies?: string[];
}

/** Contents are cut into blocks, so that these are deflated side by side, and a browser holds no huge text. */
const BLOCK_SIZE = 1 << 20;
/** Most of a large game is pictures and sounds, which take long to deflate and hardly shrink. */
const SAMPLING = { count: 8, size: 4096, hopeless: 0.85 };
/** Each deflater holds memory, so only this many run at once. */
const BLOCKS_AT_ONCE = 16;

const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

async function block(name: string, bytes: Uint8Array): Promise<Uint8Array[]> {
  const { count, size, hopeless } = SAMPLING;
  const isStored = bytes.length === BLOCK_SIZE && (await sampledRatio(bytes, count, size)) > hopeless;
  const tag = `<script type="application/octet-stream" class="${name}"${isStored ? " data-stored" : ""}>`;
  return [utf8(tag), base64Bytes(isStored ? bytes : await deflate([bytes])), utf8("</script>\n")];
}

/** Writes bytes as a run of script elements, which src/browser-host/page/unpack.ts finds by `name` and reads back. */
async function packed(name: string, bytes: Uint8Array): Promise<Uint8Array[]> {
  const pieces = Array.from({ length: Math.ceil(bytes.length / BLOCK_SIZE) }, (_, index) =>
    bytes.subarray(index * BLOCK_SIZE, (index + 1) * BLOCK_SIZE),
  );
  const blocks: Uint8Array[][] = [];
  while (pieces.length > 0)
    blocks.push(...(await Promise.all(pieces.splice(0, BLOCKS_AT_ONCE).map((piece) => block(name, piece)))));
  return blocks.flat();
}

/** Licences ask for their notices to go with each copy. These are not deflated, so that a person can read them. */
function noticesOf(parts: Parts, { fontFamilies = [] }: PageOptions): string {
  const text = [
    commonNotices,
    ...Object.values(parts).map((part) => part?.notices ?? ""),
    ...fontFamilies.map((family) => fontNotices[family]),
  ].join("");
  return `<script type="text/plain" id="notices">\nBesides its program, this page holds the following work.\n${text}</script>\n`;
}

/** All that comes before the module. A browser shows it while the rest is arriving. */
function pageStart({ name, args = [], allowNet, id, icon }: PageOptions, blocks: number): string {
  const data = { args: JSON.stringify([name, ...args]), blocks, id, "allow-net": allowNet ? "" : undefined };
  const attributes = Object.entries(data).flatMap(([key, value]) =>
    value === undefined ? [] : ` data-${key}="${escapeHtml(String(value))}"`,
  );
  const iconAddress = icon && `data:${icon.mediaType};base64,${new TextDecoder().decode(base64Bytes(icon.bytes))}`;
  return `${documentStart(name, iconAddress)}<body${attributes.join("")}>\n${MAIN}<script>${indicatorScript}</script>\n`;
}

/** Returns the page's HTML in UTF-8. The module must have been compiled for a page. */
export async function buildPageBytes(module: Uint8Array, options: PageOptions): Promise<Uint8Array> {
  const parts = await partsFor(module);
  return joinBytes([
    utf8(pageStart(options, Math.ceil(module.length / BLOCK_SIZE))),
    ...(await packed("module", module)),
    ...(await packed("parts", utf8(JSON.stringify(parts)))),
    ...(await packed("host", utf8(pageScript))),
    utf8(`${noticesOf(parts, options)}<script>${loaderScript}</script><i id="end"></i>\n`),
  ]);
}

export const buildPage = async (module: Uint8Array, options: PageOptions): Promise<string> =>
  new TextDecoder().decode(await buildPageBytes(module, options));
