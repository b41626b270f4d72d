// Lets a program that reads _EXIT save its work, or object, before the tab closes.

/**
 * How many milliseconds the page blocks for while the worker saves, since it cannot wait for an answer as it closes.
 */
const TIME_TO_SAVE = 250;

export function guardClosing(tellProgram: () => void, signal: AbortSignal): void {
  function beforeUnload(event: BeforeUnloadEvent): void {
    tellProgram();
    // The browser then asks whether to leave, which is the only way that a program can refuse.
    event.preventDefault();
    for (const end = performance.now() + TIME_TO_SAVE; performance.now() < end;);
  }
  addEventListener("beforeunload", beforeUnload, { signal });
}
