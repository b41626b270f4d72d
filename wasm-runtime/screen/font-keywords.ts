// _FONT, and the sizes of fonts and of the text that they print.
import { lengthOf, Str } from "../base/view";
import { ILLEGAL_FUNCTION_CALL, INVALID_HANDLE } from "../errors/codes";
import { raise } from "../errors/trapping";
import { widthOfText } from "../graphics/text/loaded-fonts";
import { assignFont, chooseFont, fontExists, heightOfFont, isLoadedFont, widthOfFont } from "../images/font-metrics";
import { FONT, fontOf, hasFlag, IS_PAGE, isText } from "../images/image";
import { destination, existingPage, imageOrDestination, pageCount } from "../images/pages";

export function printWidth(text: Str, handle: i32, given: i32): i32 {
  const image = imageOrDestination(handle, given);
  if (!image) return 0;
  return isText(image) ? lengthOf(text) : widthOfText(fontOf(image), text);
}

export function setFont(font: i32, handle: i32, given: i32): void {
  const image = imageOrDestination(handle, given);
  if (!image) return;
  if (!fontExists(font)) return raise(INVALID_HANDLE);
  const isDoubleWidth = !isLoadedFont(font) && (font & 1) != 0;
  if (isText(image) ? !widthOfFont(font) : isDoubleWidth) return raise(ILLEGAL_FUNCTION_CALL);
  if (!isText(image) || !hasFlag(image, IS_PAGE)) return assignFont(image, font);
  for (let number = 0; number < pageCount; number++)
    if (existingPage(number)) store<i32>(existingPage(number), font, FONT);
}

export function imageFont(handle: i32, given: i32): i32 {
  const image = imageOrDestination(handle, given);
  return image ? fontOf(image) : 0;
}

export function fontWidth(font: i32, given: i32): i32 {
  font = chooseFont(destination, font, given);
  return font ? widthOfFont(font) : 0;
}

export function fontHeight(font: i32, given: i32): i32 {
  return heightOfFont(chooseFont(destination, font, given));
}
