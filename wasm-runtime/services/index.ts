// What a program asks of the world beyond its files and screen: dialogs, the network, the shell and so on.
export * from "./clipboard";
export * from "./dialogs";
export * from "./logging";
export * from "./message-boxes";
export * from "./network";
export * from "./printer";
export { printerPrint as printerWrite } from "./printer";
export * from "./quick-basic";
export * from "./restart";
export * from "./shell";
export * from "./windows-only";
