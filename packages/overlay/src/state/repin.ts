import type { Target } from '@margo/core/shared';
import { capturePlace } from '../anchor/kinds/capturePlace.ts';
import type { Place } from '../anchor/kinds/place.ts';
import { changeComment } from './changeComment.ts';
import { state } from './store.ts';

/** Points a comment at a place. The server keeps the target that it had as `previousTarget`. */
export function repin(id: string, place: Place, code: Pick<Target, 'commit' | 'dirty'> = {}): Promise<void> {
  const before = state.anchors.get(id);
  const isCorrection = before?.state === 'exact' && before.element !== place.element;
  return changeComment(id, {
    target: { ...capturePlace(place), ...(isCorrection && { corrected: true }), ...code },
  });
}
