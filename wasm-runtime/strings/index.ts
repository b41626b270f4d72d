export { pin } from "./view";
export * from "./variables";
export * from "./building";
export * from "./slices";
export * from "./compare";
export * from "./search";
export * from "./editing";
