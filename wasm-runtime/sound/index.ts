// Tones, tunes, recordings and raw streams.
export { setSoundBalance, setSoundVolume } from "./handles";
export * from "./memory";
export * from "./play";
export * from "./playback";
export * from "./recordings";
export { finishStream, openStream, queueFrame, queueFrames, secondsInStream, soundRate } from "./streams";
export * from "./tones";
