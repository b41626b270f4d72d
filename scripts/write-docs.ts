// `npm run docs`: writes the generated pages of the manual.

import { writeFileSync } from "node:fs";
import { KEYWORD_REFERENCE, keywordReference } from "./keyword-reference.ts";

writeFileSync(KEYWORD_REFERENCE, await keywordReference());
