// The regions of linear memory, the heap and temporaries.
export { allocate } from "./heap";
export { heapStart, initializeMemory, stackLimit, stackPointer, staticEnd } from "./layout";
export { allocateScratch, releaseScratch, scratchTop } from "./scratch";
