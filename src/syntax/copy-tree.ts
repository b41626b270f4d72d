// Copies a parsed tree to another place in a line.

export type Fields = Record<string, unknown>;

const isIndex = (key: string): boolean =>
  key === "at" || key === "end" || key === "operatorAt" || key === "errorAt" || key === "errorEnd";

/** `place` gives the new index for an old one. `finish` may change each node's copy, once its own fields are moved. */
export function copyTree<Tree>(
  tree: Tree,
  place: (index: number) => number,
  finish?: (copy: Fields, original: Fields) => void,
): Tree {
  // A chain of operators is as deep as it is long, so this keeps its own stack.
  const pending: [copy: Fields | unknown[], original: Fields][] = [];
  function begin(value: unknown): unknown {
    if (typeof value !== "object" || value === null) return value;
    const copy = Array.isArray(value) ? value.slice() : { ...value };
    pending.push([copy, value as Fields]);
    return copy;
  }
  const result = begin(tree) as Tree;
  for (let next; (next = pending.pop());) {
    const [copy, original] = next;
    if (Array.isArray(copy)) {
      for (let index = 0; index < copy.length; index++) copy[index] = begin(copy[index]);
      continue;
    }
    for (const key in original) {
      const field = original[key];
      if (typeof field === "object") copy[key] = begin(field);
      else if (typeof field === "number" && isIndex(key)) copy[key] = place(field);
    }
    finish?.(copy, original);
  }
  return result;
}
