// How the build and a running program ask a host for a font by name.

export interface InstalledFont {
  bytes: Uint8Array;
  /** A line for stderr, if this font stands in for the one that was named. */
  notice?: string;
  /** The family of such a substitute. A page that holds the font must hold its licence too. */
  family?: string;
}

/** Finds a font that is not among the program's own files. */
export type FontFinder = (name: string) => InstalledFont | undefined;
