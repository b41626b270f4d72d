// Run-time errors: raising, trapping and reporting them.
export * from "./messages";
export { abortWithError, currentSite, registerSourceFiles } from "./report";
export * from "./trapping";
