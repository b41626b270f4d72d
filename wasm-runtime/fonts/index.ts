export { mappedUnicode, mapUnicode } from "./decoding";
export { characterPositions, fullFontHeight, lineSpacing, printUnicode, unicodeWidth } from "./keywords";
export { freeFont, loadFont } from "./loading";
