// The SCREEN function, which tells what character or colour is in a place.
import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raise } from "../errors/trapping";
import { SPACE } from "../strings/view";
import { builtInGlyph } from "./built-in-fonts";
import { columnsOf, isLoadedFont, rowsOf } from "./font-metrics";
import { fontOf, isText, isTrueColor, pixelAddress } from "./image";
import { source } from "./pages";

const shape = memory.data(16);

/** Reads which pixels of a character's place are not 0 into `shape`, and returns the first such colour. */
function readShape(image: usize, row: i32, column: i32): u32 {
  const height = fontOf(image);
  let ink: u32 = 0;
  for (let y = 0; y < height; y++) {
    let bits = 0;
    for (let x = 0; x < 8; x++) {
      const address = pixelAddress(image, column * 8 + x, row * height + y);
      const color: u32 = isTrueColor(image) ? load<u32>(address) : load<u8>(address);
      bits = (bits << 1) | (<i32>(color != 0));
      if (!ink) ink = color;
    }
    store<u8>(shape + y, bits);
  }
  return ink;
}

/** The SCREEN function. On a graphics page it recognizes the character by its shape. */
export function characterAt(row: i32, column: i32, wantsColor: i32): u32 {
  const image = source;
  const isInside = row >= 1 && row <= rowsOf(image) && column >= 1 && column <= columnsOf(image);
  if (!isInside || (!isText(image) && isLoadedFont(fontOf(image)))) {
    raise(ILLEGAL_FUNCTION_CALL);
    return 0;
  }
  if (isText(image)) return load<u8>(pixelAddress(image, column - 1, row - 1) + <i32>(wantsColor != 0));
  const ink = readShape(image, row - 1, column - 1);
  if (!ink) return wantsColor ? 1 : SPACE;
  for (let character = 0; character < 256; character++) {
    if (!memory.compare(shape, builtInGlyph(fontOf(image), character), fontOf(image)))
      return wantsColor ? ink : character;
  }
  return wantsColor ? 0 : SPACE;
}
