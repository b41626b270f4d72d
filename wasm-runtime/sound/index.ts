// Tones, tunes, recordings and raw streams.
export { setSoundBalance, setSoundVolume } from "./handles";
export * from "./mem-sound";
export * from "./play";
export * from "./playback";
export * from "./recordings";
export { finishStream, openStream, queueFrame, queueFrames, secondsInStream, soundRate } from "./streams";
export * from "./tones";
