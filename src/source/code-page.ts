// Code page 437, in which DOS programs and QB64-PE's IDE save their text.

/** The characters of the bytes 128 to 255. */
export const UPPER_HALF =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
  "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";

/** `text` holds one character for each byte. */
export const fromCodePage437 = (text: string): string =>
  text.replace(/[\x80-\xff]/g, (byte) => UPPER_HALF[byte.charCodeAt(0) - 0x80]);
