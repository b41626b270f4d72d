export { heapStart, initializeMemory, stackLimit, stackPointer, staticEnd } from "./layout";
export { allocate } from "./heap";
export { allocateScratch, releaseScratch, scratchTop } from "./scratch";
export { copyBytes, swapBytes } from "./bytes";
