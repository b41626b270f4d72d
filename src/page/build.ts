// Puts a module and the browser host into one HTML file, which src/host/browser/page.ts unpacks.
//
// The module's code is there twice, for engines with JSPI and for those without. The two share its data section.

import { DATA_SECTION, encodeSection, joinBytes, readSections, writeSections } from "../codegen/sections.ts";
import { deflate } from "../embed/packing.ts";
import { pageScript } from "../generated/page.ts";
import { documentStart, escapeHtml, MAIN } from "./html.ts";

export interface PageOptions {
  /** The program's file, with no folder. */
  name: string;
  args?: string[];
  /** False leaves out the slower build that engines without JSPI need. */
  asyncify?: boolean;
}

/** A multiple of three, so that only the last piece is padded. */
const BASE64_PIECE = 3 << 12;

function toBase64(bytes: Uint8Array): string {
  const pieces: string[] = [];
  for (let at = 0; at < bytes.length; at += BASE64_PIECE)
    pieces.push(btoa(Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + BASE64_PIECE))));
  return pieces.join("");
}

async function packed(id: string, bytes: Uint8Array): Promise<string> {
  return `<script type="application/octet-stream" id="${id}">${toBase64(await deflate([bytes]))}</script>\n`;
}

/** What comes before the data section, and what comes after it. */
async function packedCode(id: string, module: Uint8Array): Promise<string> {
  const sections = readSections(module);
  const data = sections.findIndex((section) => section.id === DATA_SECTION);
  const tail = joinBytes(sections.slice(data + 1).flatMap(encodeSection));
  return (await packed(id, writeSections(sections.slice(0, data)))) + (await packed(`${id}-tail`, tail));
}

/** The module must have been compiled for a page. */
export async function buildPage(module: Uint8Array, options: PageOptions): Promise<string> {
  const { name, args = [], asyncify = true } = options;
  const data = readSections(module).filter(({ id }) => id === DATA_SECTION);
  const asyncified = asyncify && (await import("../codegen/asyncify.ts")).asyncify(module);
  return [
    documentStart(name),
    `<body data-args="${escapeHtml(JSON.stringify([name, ...args]))}">\n`,
    MAIN,
    await packedCode("jspi", module),
    asyncified ? await packedCode("asyncify", asyncified) : "",
    await packed("data", joinBytes(data.flatMap(encodeSection))),
    `<script>${pageScript}</script>\n`,
  ].join("");
}
