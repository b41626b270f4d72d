// The mouse, and the first finger or a pen as its left button.

import type { InputEvent } from "../window.ts";
import type { Display } from "./display.ts";

/** A trackpad scrolls by pixels. A notch of a wheel is at least this many. */
const PIXELS_PER_TURN = 50;

export function watchPointer({ stage, canvas }: Display, send: (event: InputEvent) => void): void {
  function sendState(event: PointerEvent): void {
    if (!event.isPrimary) return;
    const { left, top, width, height } = canvas.getBoundingClientRect();
    const x = Math.floor(((event.clientX - left) * canvas.width) / width);
    const y = Math.floor(((event.clientY - top) * canvas.height) / height);
    if (event.type === "pointerdown") {
      stage.setPointerCapture(event.pointerId);
      // A finger arrives from nowhere, while programs expect the mouse to move before it clicks.
      if (event.pointerType !== "mouse") send({ kind: "mouse", x, y, buttons: 0 });
    }
    send({ kind: "mouse", x, y, buttons: event.buttons & 7 });
  }
  for (const type of ["pointerdown", "pointermove", "pointerup", "pointercancel"] as const)
    stage.addEventListener(type, sendState);

  let scrolled = 0;
  function scroll(event: WheelEvent): void {
    if (event.ctrlKey) return;
    event.preventDefault();
    scrolled += event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : event.deltaY * PIXELS_PER_TURN;
    if (Math.abs(scrolled) < PIXELS_PER_TURN) return;
    send({ kind: "wheel", turns: Math.sign(scrolled) });
    scrolled = 0;
  }
  stage.addEventListener("wheel", scroll, { passive: false });
  stage.addEventListener("contextmenu", (event) => event.preventDefault());
}
