// The keywords that no host can serve, with the reason that the compiler gives.

const REASONS: [string[], string][] = [
  [["COM"], "no host has serial ports"],
  [["PEN"], "no host has a light pen"],
  [["ERDEV", "ERDEV$", "IOCTL", "IOCTL$"], "no host has DOS device drivers"],
  [["SIGNAL", "UEVENT"], "only OS/2 or machine code can raise its event"],
];

export const UNAVAILABLE_KEYWORDS = new Map(REASONS.flatMap(([names, reason]) => names.map((name) => [name, reason])));

export const whyUnavailable = (keyword: string): string | undefined => UNAVAILABLE_KEYWORDS.get(keyword);
