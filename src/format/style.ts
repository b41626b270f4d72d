// The formatter's settings, which are those of QB64-PE's IDE.

export const KEYWORD_CASES = ["camel", "upper", "lower"] as const;

export interface Style {
  /** Indent each line by the blocks that it is in. */
  indent: boolean;
  indentSize: number;
  /** Count a SUB or FUNCTION as a block. */
  indentSubs: boolean;
  /** Put single spaces between the parts of a statement. */
  spacing: boolean;
  keywords: (typeof KEYWORD_CASES)[number];
}

export const DEFAULT_STYLE: Style = { indent: true, indentSize: 4, indentSubs: true, spacing: true, keywords: "camel" };

/** `spelling` is a keyword in mixed case. */
export function inKeywordCase(spelling: string, { keywords }: Style): string {
  return keywords === "camel" ? spelling : keywords === "upper" ? spelling.toUpperCase() : spelling.toLowerCase();
}
