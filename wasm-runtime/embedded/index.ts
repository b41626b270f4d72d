// The files that the build ships inside the module.
export { registerBlobs } from "./blobs";
export * from "./embed-keywords";
