import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stepped } from './properties.ts';
import { retyped } from './textPieces.ts';

test('retyping keeps the pieces around the change', () => {
  expect(retyped([' Buy ', 'two', ' seats '], 'Buy ten seats')).toEqual([' Buy ', 'ten', ' seats ']);
});

test('the pieces always add up to the new wording', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '$', '&'), maxLength: 4 });
  fc.assert(
    fc.property(fc.array(text, { minLength: 1, maxLength: 4 }), text, (texts, wording) => {
      expect(retyped(texts, wording).join('')).toBe(wording);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('arrow keys step every number, within what the property allows', () => {
  expect(stepped('padding', '0px 8.5px', -1)).toBe('0px 7.5px');
  expect(stepped('margin', '0px', -10)).toBe('-10px');
  expect(stepped('font-weight', '400', 10)).toBe('900');
});
