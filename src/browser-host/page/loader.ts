// The only script that a built page holds as text. It starts ./page.ts, which is half the size when deflated.

import { showFailure, unpackText } from "./unpack.ts";

unpackText("host").then(
  (text) => document.body.append(Object.assign(document.createElement("script"), { text })),
  showFailure,
);
