import fc from 'fast-check';
import { expect, test } from 'vitest';
import { atan2, cos, hypot, sin } from '../../../lib/index.ts';
import { degrees, radians } from '../../../lib/maths/trigonometry.ts';

const RUNS = { seed: 1, numRuns: 2000 };
const number = fc
  .tuple(fc.integer({ min: -1e9, max: 1e9 }), fc.constantFrom(1e-6, 7, 1e3, 1e6))
  .map(([n, reach]) => (reach * n) / 1e9);

test.each([
  ['sin', sin, Math.sin],
  ['cos', cos, Math.cos],
])('%s is within 1e-15 of the engine’s, up to a million', (_, ours, theirs) => {
  fc.assert(
    fc.property(number, (x) => Math.abs(ours(x) - theirs(x)) < 1e-15),
    RUNS,
  );
  expect([0, Infinity, NaN].map(ours)).toEqual([0, Infinity, NaN].map(theirs));
});

test('atan2 and hypot agree with Math in every quadrant', () => {
  const check = fc.property(number, number, (y, x) => {
    expect(atan2(y, x)).toBeCloseTo(Math.atan2(y, x), 14);
    expect(Math.abs(hypot(x, y) - Math.hypot(x, y))).toBeLessThanOrEqual(5e-16 * Math.hypot(x, y));
  });
  fc.assert(check, RUNS);
});

test('the axes have exact angles', () => {
  const angles = [atan2(0, 1), atan2(1, 0), atan2(0, -1), atan2(-1, 0), atan2(0, 0)];
  expect(angles.map(degrees)).toEqual([0, 90, 180, -90, 0]);
  expect(radians(180)).toBe(Math.PI);
});
