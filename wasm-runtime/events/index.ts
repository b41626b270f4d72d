export { argumentOfEvent, finishEvent, handlerOfEvent, takeEvent } from "./traps";
export { newTimer, switchTimer, timerCanFire, trapTimer } from "./timers";
export { assignKey, switchKey, trapKey } from "./keys";
export { switchButton, trapButton } from "./buttons";
export * from "./key-row";
export * from "./pacing";
