// String values and variables, and the keywords on them.
export * from "./building";
export * from "./compare";
export * from "./editing";
export { pin } from "./pieces";
export * from "./search";
export * from "./slices";
export * from "./variables";
