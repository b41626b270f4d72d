// What the commands themselves write: diagnostics and notes, on stderr.

import { isTerminal } from "../src/node-host/streams.ts";

const COLOURS: Record<string, number> = { error: 31, warning: 33, note: 36, hint: 36 };
/** Matches the label to colour in a diagnostic. Excerpts of source are indented by four spaces, and so never match. */
const LABEL = /^((?:\S.*?: | {2})??)(error|warning|note|hint):/gm;
const CARET = /^( {4}\s*)\^$/gm;

/** See no-color.org. */
const wantsColour = (): boolean => !process.env.NO_COLOR && process.env.TERM !== "dumb" && isTerminal(2);

const paint = (text: string, colour: number): string => `\x1b[1;${colour}m${text}\x1b[0m`;

export function colourMessages(text: string): string {
  return text
    .replace(LABEL, (_, place: string, label: string) => place + paint(`${label}:`, COLOURS[label]))
    .replace(CARET, (_, indent: string) => indent + paint("^", 32));
}

/** Writes to a stream, and ignores a closed pipe, since a reader such as `head` may stop early. */
export function writeTo(stream: NodeJS.WriteStream, text: string | Uint8Array): void {
  if (stream.listenerCount("error") === 0) stream.on("error", () => {});
  stream.write(text);
}

export function tell(text: string): void {
  if (text) writeTo(process.stderr, wantsColour() ? colourMessages(text) : text);
}
