import type { Target } from '@margo/core/shared';
import { resolveElements } from './element/resolveElements.ts';
import type { Resolution, Root } from './element/types.ts';

export type { AnchorState, Resolution } from './element/types.ts';

export function resolve(target: Target, root: Root = document): Resolution {
  return resolveElements([target], root)[0] ?? { element: null, state: 'orphaned', confidence: 0 };
}
