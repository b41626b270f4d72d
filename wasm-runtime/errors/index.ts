export * from "./trapping";
export { abortWithError, currentSite, registerSourceFiles } from "./report";
export { errorMessage } from "./messages";
