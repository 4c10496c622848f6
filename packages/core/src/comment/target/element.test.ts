import * as v from 'valibot';
import { expect, test } from 'vitest';
import { targetSchema } from '../schema.ts';

test('a malformed signal is a missing one, and the others stay', () => {
  const target = v.parse(targetSchema, {
    selector: ['#buy'],
    text: 42,
    coords: { x: 'left' },
    viewContext: { panel: 'Billing', nearestHeading: 'Plans' },
    fingerprint: { tag: 'button', row: { keys: 'Beta' }, twins: null, later: 'kept' },
  });
  expect(target).toEqual({
    url: '',
    text: '42',
    viewContext: { nearestHeading: 'Plans' },
    fingerprint: { tag: 'button', later: 'kept' },
  });
});
