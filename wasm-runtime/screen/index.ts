export { destination, displayed, source } from "./pages";
export { openScreen, setScreen } from "./modes";
export { chooseDestination, chooseSource, copyImage, copyPage, destinationHandle, displayHandle } from "./images";
export { freeImage, imageHeight, imageWidth, memImage, newImage, pixelSize, sourceHandle } from "./images";
