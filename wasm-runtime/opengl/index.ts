// SUB _GL, and the calls that it makes.
export { queueGlCall, requireFrameHandler, sendGlCalls, sendGlCallsForText } from "./calls";
export * from "./frames";
export * from "./glut";
