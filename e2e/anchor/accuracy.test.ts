import { expect, test } from 'vitest';
import { sharesOf, TARGETS } from '../../bench/anchors/support/outcome.ts';
import { browser, useLab } from './lab.ts';

useLab();

test('generated apps and changes meet the targets', async () => {
  // The weights are fitted on other seeds.
  const outcomes = await browser.runTrials(2_000_000, 1200, {});
  const { right, wrong, wrongAmongExact } = sharesOf(outcomes);
  expect(outcomes.length).toBeGreaterThan(1150);
  expect(right).toBeGreaterThanOrEqual(TARGETS.right);
  expect(wrong).toBeLessThanOrEqual(TARGETS.wrong);
  expect(wrongAmongExact).toBeLessThan(TARGETS.wrongAmongExact);
}, 180_000);
