export { setSoundBalance, setSoundVolume } from "./handles";
export { finishStream, openStream, queueFrame, queueFrames, secondsInStream, soundRate } from "./streams";
export * from "./memory";
export * from "./play";
export * from "./playback";
export * from "./recordings";
export * from "./tones";
