export { loadImage } from "./load";
export { saveImage } from "./save";
