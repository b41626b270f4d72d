export { endProgram, exitProgram, flushOutput } from "./process";
export {
  consoleNewline,
  consolePrint,
  consolePrintLine,
  consolePrintNumber,
  consoleSpaces,
  consoleTab,
  consoleZone,
} from "./console/printing";
