export { endProgram, exitProgram, flushOutput } from "./process";

export { consoleNewline, consolePrint, consolePrintLine, consolePrintNumber } from "./console/printing";
export { consoleSpaces, consoleTab, consoleZone } from "./console/printing";
export { consoleField, consoleInput, consoleLineInput, promptForSeed } from "./console/input";
export { consoleStayAfterInput } from "./console/input";
export { consolePrint as consoleWrite } from "./console/printing";
export * from "./console/control";
export { consoleHandle as consoleDestination, consoleHandle as consoleSource } from "./console/control";
export { selectSurface as consoleChooseDestination, selectSurface as consoleChooseSource } from "./console/control";
export { clearKeys, keyHit, keyText, readKeys, sleep } from "./console/keyboard";

export * from "./files/opening";
export { freeFileNumber } from "./files/table";
export { checkLock, fileEnded, fileLength, fileLocation, filePosition, seekFile } from "./files/position";
export * from "./files/text-output";
export { fileInputBytes, fileInputNumber, fileInputString, fileLineInput } from "./files/text-input";
export * from "./files/get-put";
export * from "./files/dynamic-records";
export { addField, beginFields, fileGetFields, filePutFields, syncField } from "./files/fields";
export * from "./files/folders";
export * from "./files/wildcards";

export { commandCount, commandLine, commandWord, operatingSystem } from "./system/environment";
export { environmentCount, environmentEntry, environmentValue, setEnvironment } from "./system/environment";
export * from "./system/known-folders";
export * from "./system/time";
