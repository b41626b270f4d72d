// Run-time errors, and ON ERROR.
export * from "./messages";
export { abortWithError, currentSite, registerSourceFiles } from "./report";
export * from "./trapping";
