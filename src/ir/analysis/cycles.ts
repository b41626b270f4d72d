// The strongly connected components of any directed graph, by Tarjan's algorithm without recursion.

/** Only edges to nodes that `isInside` count, though a root may be outside. Components with no cycle are left out. */
export function findCycles<Node>(
  roots: Node[],
  successors: (node: Node) => Node[],
  isInside: (node: Node) => boolean = () => true,
): Node[][] {
  const found: Node[][] = [];
  const open: Node[] = [];
  const positions = new Map<Node, number>();
  const path = [{ position: -1, lowest: -1, targets: roots, next: 0 }];
  for (;;) {
    const visit = path[path.length - 1];
    if (visit.next < visit.targets.length) {
      const node = visit.targets[visit.next++];
      if (path.length > 1 && !isInside(node)) continue;
      const known = positions.get(node);
      if (known !== undefined) {
        visit.lowest = Math.min(visit.lowest, known);
        continue;
      }
      const position = open.push(node) - 1;
      positions.set(node, position);
      path.push({ position, lowest: position, targets: successors(node), next: 0 });
      continue;
    }
    path.pop();
    if (path.length === 0) return found;
    if (visit.lowest < visit.position) {
      path[path.length - 1].lowest = Math.min(path[path.length - 1].lowest, visit.lowest);
      continue;
    }
    const component = open.splice(visit.position);
    for (const closed of component) positions.set(closed, Infinity);
    const [first] = component;
    if (component.length > 1 || (isInside(first) && successors(first).includes(first))) found.push(component);
  }
}
