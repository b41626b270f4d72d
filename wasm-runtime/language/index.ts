export { clearValues, copyValues, destroyValues, initializeValues } from "./values";
export { arrayBytes, arrayBytesFrom, assignArray, describeArray, dimArray, eraseArray, lowerBound } from "./arrays";
export { clampSubscript, redimArray, roundSubscript, upperBound } from "./arrays";
export * from "./mem-blocks";
export * from "./gosub";
export * from "./read";
export * from "./division";
