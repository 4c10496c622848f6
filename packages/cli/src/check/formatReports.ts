import { type CheckedEdit, excerpt } from '@margo/core';
import { paint, type Style } from '../terminal/paint.ts';
import type { PinReport } from './checkPins.ts';

const STYLES: Record<PinReport['state'], Style> = {
  exact: 'green',
  moved: 'yellow',
  hidden: 'dim',
  orphaned: 'red',
};
const ADVICE: Partial<Record<PinReport['state'], (id: string) => string>> = {
  moved: (id) => `If that is the right element: margo check --fix ${id}`,
  hidden: () => 'It is in a tab, menu or dialog that is closed now.',
  orphaned: (id) => `Point it at its element: margo repin ${id} --selector <css>`,
};

function editLine({ property, after, actual, isInEffect }: CheckedEdit): string {
  const edit = `${excerpt(property)}: ${JSON.stringify(excerpt(after))}`;
  return isInEffect
    ? `> In effect: ${edit}`
    : `> Not in effect: ${edit}; it is ${JSON.stringify(excerpt(actual))}`;
}

/** What came from the page or the comment is quoted, as in a brief. */
export function formatReports(reports: PinReport[]): string[] {
  return reports.flatMap(({ id, url, state, text, suggestion = [], note, screenshot }) => {
    const details = [
      text && `> Found: ${JSON.stringify(excerpt(text))}`,
      ...suggestion.map(editLine),
      note && `Note: ${excerpt(note, 300)}.`,
      screenshot && `Picture: ${screenshot}`,
      ADVICE[state]?.(id),
    ];
    return [
      `${paint('bold', id)}  ${paint(STYLES[state], state)}  ${excerpt(url)}`,
      ...details.filter(Boolean).map((line) => `  ${line}`),
    ];
  });
}
