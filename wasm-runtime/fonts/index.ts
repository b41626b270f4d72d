// The font engine: finds a font, and makes the bitmaps and metrics of its glyphs.
export { mappedUnicode, mapUnicode } from "./byte-mapping";
export { fileOrFontExists } from "./finding";
