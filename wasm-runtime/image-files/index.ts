// Image files.
export * from "./load";
export * from "./save";
