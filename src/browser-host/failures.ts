// Plain messages for a player when a run fails. The browser's own error would not help them, and goes to its console.

export const CANNOT_START = "The program could not start. This site may not allow it, or this browser may be too old.";
export const CRASHED = "The program has crashed.";
export const CANNOT_SAVE = "this program's files cannot be saved in this browser, and last only until it ends";
