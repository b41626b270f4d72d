// What the page remembers of how it was left. Nothing here is the user's work, so it may be lost or refused.

const KEY = "qbwasm-playground:preferences";

interface Preferences {
  theme?: "light" | "dark";
  /** The fragment of the project or example that was last open. */
  place?: string;
  /** As percentages, by the id of the splitter. */
  paneSizes?: Record<string, number>;
}

export function preferences(): Preferences {
  try {
    return { ...JSON.parse(localStorage.getItem(KEY) ?? "{}") };
  } catch {
    return {};
  }
}

export function prefer(changes: Preferences): void {
  try {
    localStorage.setItem(KEY, JSON.stringify({ ...preferences(), ...changes }));
  } catch {
    // The browser allows no storage, so the choice lasts for this visit.
  }
}
