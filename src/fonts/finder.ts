// How the build and a running program ask a host for a font by name.

export interface InstalledFont {
  bytes: Uint8Array;
  /** A line for stderr, if this font stands in for the one that was named. */
  notice?: string;
}

/** Finds a font that is not among the program's own files. */
export type FontFinder = (name: string) => InstalledFont | undefined;
