export { destination, displayed, source } from "./pages";
export { setScreen } from "./modes";
export { chooseDestination, chooseSource, copyImage, copyPage, destinationHandle, displayHandle } from "./images";
export { freeImage, imageHeight, imageWidth, memImage, newImage, pixelSize, sourceHandle } from "./images";
export { hideScreen, openScreen, screenDelay, screenDisplay, screenEnd, screenExit, screenFrame } from "./showing";
export { noteProgress, screenIsHidden, screenLimit, showScreen } from "./showing";
export { setDisplayOrder } from "./frame";
export * from "./window";

export { screenNewline, screenPrint, screenPrintNumber, screenSpaces, screenTab, screenWrite } from "./printing";
export { screenZone } from "./printing";
export { screenClear, screenColor, screenCursorColumn, screenCursorRow, screenLocate } from "./text-settings";
export { viewPrint, viewPrintAll } from "./text-settings";
export * from "./text-keywords";
export * from "./width";
export * from "./palettes";

export { keyIsDown, mouseInput, screenClearKeys, screenKeyHit, screenKeyText, screenReadKeys } from "./input/keyboard";
export { screenSleep } from "./input/keyboard";
export * from "./input/line-editor";
export { hideMouse, mouseButton, mouseIsHidden, mouseMovementX, mouseMovementY, mouseWheel } from "./input/mouse";
export { mouseX, mouseY, moveMouse, showMouse } from "./input/mouse";

export { loadMemory, peek, poke, saveMemory, setSegment } from "./dos/memory";
export { callInterrupt, callInterruptWithSegments } from "./dos/interrupts";
export * from "./dos/machine-code";
export * from "./dos/ports";
export { variableOffset, variableSegment } from "./dos/variables";
export * from "./input/devices";
export { stickPosition, triggerState } from "./input/gamepads";
