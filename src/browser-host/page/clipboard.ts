// _CLIPBOARD$. A page may write the system's clipboard, but reads it only when the user pastes or has given permission.

export class ProgramClipboard {
  private text = "";

  pasted(text: string): void {
    this.text = text;
  }

  write(text: string): void {
    this.text = text;
    // If the browser refuses, the program still has its own copy.
    navigator.clipboard?.writeText(text).catch(() => {});
  }

  /** Reads the clipboard without prompting for permission, since some programs read it in every frame. */
  async read(): Promise<string> {
    try {
      const { state } = await navigator.permissions.query({ name: "clipboard-read" as PermissionName });
      return state === "granted" ? await navigator.clipboard.readText() : this.text;
    } catch {
      return this.text;
    }
  }
}
