// The words that _LOADIMAGE and _SAVEIMAGE look for, anywhere in their last argument and in either case.

import { FEATURE_UNAVAILABLE } from "../errors/codes";
import { raiseWithDetail } from "../errors/trapping";
import { lowerCase } from "../strings/building";
import { find } from "../strings/search";
import { Str } from "../strings/view";

/** The word is in small letters. */
export function mentions(text: Str, word: Str): bool {
  return find(lowerCase(text), word) > 0;
}

/** For a format that QB64-PE has and that is not built. */
export function refuseFormat(name: Str): bool {
  raiseWithDetail(FEATURE_UNAVAILABLE, name);
  return false;
}
