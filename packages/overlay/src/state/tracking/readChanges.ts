export interface Changes {
  /** Nodes whose text, children or attributes were written to. */
  written: Set<Node>;
  /** Those of them that did not just get the text they had, as some frameworks give on every render. */
  altered: Set<Node>;
  /** Nodes whose `class` or `style` changed. That can show or hide a thing, but not make it another. */
  restyled: Set<Node>;
  added: Set<Node>;
  hasRemovals: boolean;
}

function keepsText({ type, target, oldValue, addedNodes, removedNodes }: MutationRecord): boolean {
  if (type === 'characterData') return oldValue === target.nodeValue;
  const text = addedNodes[0]?.nodeValue;
  return (
    addedNodes.length + removedNodes.length === 2 && Boolean(text) && text === removedNodes[0]?.nodeValue
  );
}

export function readChanges(records: MutationRecord[]): Changes {
  const changes: Changes = {
    written: new Set(),
    altered: new Set(),
    restyled: new Set(),
    added: new Set(),
    hasRemovals: false,
  };
  for (const record of records) {
    const { type, target, attributeName, addedNodes, removedNodes } = record;
    const node = (type === 'characterData' && target.parentNode) || target;
    const isRestyled = attributeName === 'class' || attributeName === 'style';
    changes[isRestyled ? 'restyled' : 'written'].add(node);
    if (!isRestyled && !keepsText(record)) changes.altered.add(node);
    for (const each of addedNodes) changes.added.add(each);
    for (const each of removedNodes) changes.hasRemovals ||= each.nodeType === Node.ELEMENT_NODE;
  }
  return changes;
}
