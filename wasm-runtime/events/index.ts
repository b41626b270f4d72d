// ON TIMER, ON KEY and ON STRIG, and the function keys.
export { switchButton, trapButton } from "./buttons";
export * from "./key-row";
export { assignKey, switchKey, trapKey } from "./keys";
export * from "./polling";
export { newTimer, switchTimer, timerCanFire, trapTimer } from "./timers";
