// The files that the build ships inside the module.
export { registerAssets } from "./assets";
export { registerBlobs } from "./blobs";
export * from "./handles";
