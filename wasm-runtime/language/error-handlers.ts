// The ON ERROR GOTO statement, with the stack of earlier handlers that _NEWHANDLER and _LASTHANDLER use.
// A handler is known by its entry into the main module, and 0 stands for none.
import { currentHandler, setCurrentHandler } from "../errors/trapping";
import { reserve } from "../memory/heap";

/** An array of i32 entries. */
let savedHandlers: usize = 0;
let savedHandlerCount: usize = 0;

export function armHandler(entry: i32): void {
  setCurrentHandler(entry);
  if (!entry) savedHandlerCount = 0;
}

export function pushHandler(entry: i32): void {
  savedHandlers = reserve(savedHandlers, savedHandlerCount << 2, (savedHandlerCount + 1) << 2);
  store<i32>(savedHandlers + (savedHandlerCount++ << 2), currentHandler());
  setCurrentHandler(entry);
}

export function popHandler(): void {
  setCurrentHandler(savedHandlerCount ? load<i32>(savedHandlers + (--savedHandlerCount << 2)) : 0);
}
