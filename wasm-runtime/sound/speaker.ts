// Finds the host's SOUND device on first use, and sends commands to it.
import { EMPTY, Str } from "../base/view";
import { findDevice } from "../host/settings";
import { setSpeaker, speaker, writeCommand } from "../output/speaker";

export function findSpeaker(): void {
  if (speaker < 0) setSpeaker(findDevice(ascii("SOUND")));
}

export function hasSpeaker(): bool {
  findSpeaker();
  return speaker != 0;
}

export function tellSpeaker(command: i32, target: i32, a: f64 = 0, b: f64 = 0, c: f64 = 0, bytes: Str = EMPTY): void {
  findSpeaker();
  writeCommand(command, target, a, b, c, bytes);
}
