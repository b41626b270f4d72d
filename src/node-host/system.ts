// Which operating system Node is running on.

export const IS_WINDOWS = process.platform === "win32";
