// The DESKTOP device, through which a page offers message boxes, the clipboard, gamepads and the like. A request is a
// word and its arguments, with a zero byte after each. A reply is | length: i32 | bytes |. src/browser-host/messages.ts
// lists the requests.
import { EMPTY, Str, view } from "../base/view";
import { MILLISECOND, pause, vectorOf, wasiResult, writeAll } from "../base/wasi";
import { fd_read } from "../base/wasi_snapshot_preview1";
import { allocateScratch } from "../memory/scratch";
import { flushOutput } from "../output/exit";
import { addByteToDraft, addIntegerToDraft, addItemToDraft, currentDraft, startDraft } from "../strings/draft";
import { firstItem } from "../strings/lists";
import { leadingInteger } from "../strings/pieces";
import { findDevice } from "./settings";

const REPLY_POLL_GAP: i64 = 5 * MILLISECOND;

const replyLength = memory.data(4, 4);
let descriptor = 0;

export function findDesktop(): void {
  descriptor = findDevice(ascii("DESKTOP"));
}

export function hasDesktop(): bool {
  return descriptor != 0;
}

export function startRequest(word: Str): void {
  startDraft();
  addArgument(word);
}

/** Adds text to the request, cut at its first zero byte, which would otherwise start another argument. */
export function addArgument(text: Str): void {
  addItemToDraft(firstItem(text));
}

export function addNumberArgument(value: i32): void {
  addIntegerToDraft(value);
  addByteToDraft(0);
}

export function sendRequest(): void {
  if (descriptor) writeAll(descriptor, currentDraft());
}

export function tellDesktop(word: Str, first: i32 = 0, second: i32 = 0): void {
  if (!descriptor) return;
  startRequest(word);
  addNumberArgument(first);
  addNumberArgument(second);
  sendRequest();
}

/** Sends the request, and waits for as long as the user takes. */
export function awaitReply(): Str {
  if (!descriptor) return EMPTY;
  sendRequest();
  while (!fd_read(descriptor, vectorOf(view(replyLength, 4)), 1, wasiResult) && !load<i32>(wasiResult)) {
    flushOutput();
    pause(REPLY_POLL_GAP);
  }
  const reply = view(allocateScratch(load<i32>(replyLength)), load<i32>(replyLength));
  fd_read(descriptor, vectorOf(reply), 1, wasiResult);
  return reply;
}

export function desktopFact(word: Str, otherwise: i32): i32 {
  if (!descriptor) return otherwise;
  startRequest(word);
  return leadingInteger(awaitReply());
}
