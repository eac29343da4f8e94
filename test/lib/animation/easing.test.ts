import { expect, test } from 'vitest';
import { ease, EASINGS } from '../../../lib/index.ts';

const AT_A_QUARTER = {
  linear: 1 / 4,
  smooth: 5 / 32,
  sine: 0.1464466,
  'ease-in': 1 / 16,
  'ease-out': 7 / 16,
};

test.each(EASINGS)('%s rises from exactly 0 to exactly 1', (easing) => {
  const values = Array.from({ length: 101 }, (_, i) => ease(easing, i / 100));
  expect([values[0], values[100]]).toEqual([0, 1]);
  expect(values[25]).toBeCloseTo(AT_A_QUARTER[easing], 7);
  expect(values).toEqual(values.toSorted((p, q) => p - q));
});
