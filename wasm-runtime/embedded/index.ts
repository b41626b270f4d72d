export { registerAssets } from "./assets";
export { registerBlobs } from "./blobs";
export { embeddedBlock, embeddedText } from "./handles";
