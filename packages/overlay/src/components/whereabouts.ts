import type { Comment } from '@margo/core/shared';
import { t } from '../locales/t.ts';

const VIEW_BY_ROLE = new Map<string | undefined, 'tab' | 'dialog' | 'menu'>([
  ['tabpanel', 'tab'],
  ['dialog', 'dialog'],
  ['alertdialog', 'dialog'],
  ['menu', 'menu'],
  ['listbox', 'menu'],
]);

/** Where a hidden pin lives, as closely as its target tells: "In the “Billing” tab". */
export function whereabouts({ target }: Comment): string {
  const { panel, nearestHeading } = target?.viewContext ?? {};
  const view = VIEW_BY_ROLE.get(panel?.role) ?? 'section';
  if (panel?.label) return t(`place.in.${view}`, { name: panel.label });
  if (nearestHeading) return t('place.under', { name: nearestHeading });
  return t(panel ? `place.inClosed.${view}` : 'place.hidden');
}
