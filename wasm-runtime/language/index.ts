// What the language itself needs: arrays, records, GOSUB, DATA, division, _MEM and handlers.
export { arrayBytes, arrayBytesFrom, assignArray, clampSubscript, describeArray, dimArray, eraseArray } from "./arrays";
export { dimIfEmpty, lowerBound, redimArray, roundSubscript, upperBound } from "./arrays";
export { copyArrayBlock } from "./array-copy";
export * from "./division";
export * from "./error-handlers";
export { argumentOfEvent, handlerOfEvent } from "./event-traps";
export * from "./gosub";
export * from "./mem-blocks";
export * from "./read-data";
export { clearValues, copyValues, destroyValues, initializeValues } from "./values";
export { variablePointer } from "./variable-pointers";
