// Builds elements. Strings among the children become text nodes, so nothing that a program says is read as markup.

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Whether a finger is the main pointer. */
export const isTouchScreen = (): boolean => matchMedia("(pointer: coarse)").matches;
