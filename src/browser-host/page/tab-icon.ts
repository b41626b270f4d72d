// The icon of the page's tab.

let firstIcon: string | undefined;

/** An empty address brings back the icon that the page came with. */
export function setPageIcon(address: string): void {
  const link = document.querySelector<HTMLLinkElement>("link[rel=icon]")!;
  firstIcon ??= link.href;
  link.href = address || firstIcon;
}
