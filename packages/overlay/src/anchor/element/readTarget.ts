import type { ElementTarget } from './types.ts';

const SIZE = { w: 0, h: 0 };
const RANK = { nth: 0, of: 0 };
const VIEW = { role: '', id: '', labelledBy: '', label: '' };
const TEXTS = [''];

/** The signals that are more than one text, each with a value of its type. */
const SHAPE = {
  viewport: SIZE,
  coords: { x: 0, y: 0 },
  viewContext: { panel: VIEW, outer: [VIEW] },
  fingerprint: {
    attributes: {},
    shared: TEXTS,
    row: { keys: TEXTS, texts: 0, listed: true, needsAllKeys: true },
    beside: TEXTS,
    twins: RANK,
    peers: RANK,
    size: SIZE,
    landmarks: TEXTS,
  },
};

function fit(value: unknown, shape: unknown = ''): unknown {
  if (typeof shape !== 'object') {
    if (typeof value === 'number' && shape === '') return `${value}`;
    return typeof value === typeof shape ? value : undefined;
  }
  if (!value || typeof value !== 'object' || Array.isArray(value) !== Array.isArray(shape)) return undefined;
  const shapes = shape as Record<string, unknown>;
  if (Array.isArray(value)) return value.flatMap((item) => fit(item, shapes[0]) ?? []);
  const fitted: Record<string, unknown> = {};
  for (const [key, item] of Object.entries(value)) fitted[key] = fit(item, shapes[key]);
  const lacksNumber = Object.keys(shapes).some((key) => shapes[key] === 0 && !Number.isFinite(fitted[key]));
  return lacksNumber ? undefined : fitted;
}

/** Callers of the public `resolve` bypass the comment schema, so here too a malformed signal is a missing one. */
export function readTarget(target: unknown): ElementTarget {
  return (fit(target, SHAPE) as ElementTarget | undefined) ?? {};
}
