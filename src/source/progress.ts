/** Hears, often, what a build is doing. `share` is how much of that stage is done, from 0 to 1, where it is known. */
export type Progress = (stage: string, share?: number) => void;
