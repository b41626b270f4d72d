// Drawing on images, and from one image onto another.
export * from "./circles";
export * from "./draw";
export * from "./hsb";
export { lineStatement } from "./lines";
export * from "./map-triangle";
export { paintColor, paintTile } from "./paint";
export * from "./points";
export * from "./put-image";
export * from "./sprites";
export * from "./text/unicode-keywords";
export * from "./transparency";
export * from "./viewport";
