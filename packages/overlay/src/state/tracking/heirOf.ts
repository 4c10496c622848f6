/** From an element outwards: each ancestor, and which of its children leads back. */
export type Lineage = [parent: ParentNode, index: number][];

export function lineageOf(element: Element): Lineage {
  const lineage: Lineage = [];
  for (let child: Node = element; child.parentNode; child = child.parentNode)
    lineage.push([child.parentNode, Array.prototype.indexOf.call(child.parentNode.children, child)]);
  return lineage;
}

/** The element that a render has just put where a removed one stood. A neighbour that moved up is no heir. */
export function heirOf(lineage: Lineage, added: Set<Node>): Element | undefined {
  const steps = lineage.slice(0, lineage.findIndex(([parent]) => parent.isConnected) + 1).reverse();
  let heir: ParentNode | undefined = steps[0]?.[0];
  let isNew = false;
  for (const [, index] of steps) {
    heir = heir?.children[index];
    isNew ||= heir !== undefined && added.has(heir);
  }
  return isNew ? (heir as Element | undefined) : undefined;
}
