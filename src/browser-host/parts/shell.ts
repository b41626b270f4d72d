// SHELL's commands for files.

export { shellDevice } from "../../host/shell/interpreter.ts";
