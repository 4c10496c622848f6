import type { Place } from '../anchor/kinds/place.ts';
import { lendStyles } from '../host/lendStyles.ts';
import type { PageRoot } from '../host/pageRoots.ts';
import { activePlace } from '../state/anchors.ts';
import { preferences } from '../state/preferences.ts';
import { state } from '../state/store.ts';
import { onLayout } from './frame.ts';

const PINNED = 'margo-pinned';
const ACTIVE = 'margo-active';

/** See-through, so that the app's own text colour stays readable on light pages and dark ones. */
const STYLES = `::highlight(${PINNED}) { background-color: #7c6cf033; text-decoration: underline 2px #7c6cf0 }
::highlight(${ACTIVE}) { background-color: #7c6cf066 }`;

const painted = new Map<string, { ranges: Range[]; undo: (() => void)[] }>();

function paintIn(view: Window & typeof globalThis, name: string, ranges: Range[]): () => void {
  const own = ranges.filter(({ startContainer }) => startContainer.ownerDocument === view.document);
  // The DOM types leave out that the registry is a map. A frame that has navigated may no longer let us in.
  const registry = view.CSS.highlights as unknown as Map<string, Highlight>;
  registry.set(name, new view.Highlight(...own));
  return () => registry.delete(name);
}

function paint(name: string, places: (Place | null | undefined)[]): void {
  const ranges = places.flatMap((place) => (place?.kind === 'text' ? [place.range] : []));
  const before = painted.get(name);
  if (
    before?.ranges.length === ranges.length &&
    ranges.every((range, index) => range === before.ranges[index])
  )
    return;
  for (const undo of before?.undo ?? []) undo();
  const nodes = ranges.map(({ startContainer }) => startContainer).filter(({ isConnected }) => isConnected);
  for (const root of new Set(nodes.map((node) => node.getRootNode() as PageRoot))) lendStyles(root, STYLES);
  const views = new Set(nodes.flatMap((node) => node.ownerDocument?.defaultView ?? []));
  painted.set(name, { ranges, undo: [...views].map((view) => paintIn(view, name, ranges)) });
}

/** The CSS Custom Highlight API colours text without a change to the app's DOM or to its selection. */
function highlightText(): void {
  const places = preferences.hidesPins ? [] : [...state.anchors.values()].map(({ place }) => place);
  paint(PINNED, places);
  paint(ACTIVE, [activePlace()]);
}

if ('highlights' in CSS) onLayout((cause) => cause === 'state' && highlightText());
