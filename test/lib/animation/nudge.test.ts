import { expect, test } from 'vitest';
import { nudge, recentre } from '../../../lib/animation/nudge.ts';
import { numbersOf } from '../../../lib/animation/walker.ts';
import { affine, box, type AffineMap } from '../../../lib/index.ts';

const RULES = { seed: 1, minShrink: 0.2 };

/** Maps that do not turn. Each one's fixed point is (c / (1 − a), f / (1 − e)), and these set the bounds. */
const valuesOf = (...maps: [a: number, c: number, f: number][]): Float64Array =>
  Float64Array.from(maps.flatMap(([a, c, f]) => [0, a, 0.2, c, 0.2, 0.2, f, 1]));
const mapsOf = (values: Float64Array): AffineMap[] =>
  numbersOf(values).map(({ a, c, e, f }) => affine(a, 0, 0, e, c, f));

test('an attractor that fits is left alone', () => {
  const values = valuesOf([0.5, -40, 0], [0.5, 313, 8]);
  expect(nudge(values, mapsOf, RULES).xMax).toBeCloseTo(626, 0);
  expect(values).toEqual(valuesOf([0.5, -40, 0], [0.5, 313, 8]));
});

test('the largest shrink loses just enough thousandths, found in few tests', () => {
  // 100 / (1 − a) is within 627.2 up to a = 0.8405.
  const values = valuesOf([0.5, 0, 0], [1.1, 100, 0]);
  let hulls = 0;
  nudge(values, (tried) => (hulls++, mapsOf(tried)), RULES);
  expect(numbersOf(values)).toMatchObject([{ a: 0.5 }, { a: expect.closeTo(0.84, 10), c: 100 }]);
  expect(hulls).toBeLessThan(20);
});

test.each([1, -1])(
  'when offsets are far apart, half the steps move the outermost inward (side %d)',
  (side) => {
    const values = valuesOf([0.6, 0, 0], [0.2, 0, side * 450], [0.2, 100, 0]);
    const { yMin, yMax } = nudge(values, mapsOf, RULES);
    const [first, outer, last] = numbersOf(values);
    expect(Math.max(yMax, -yMin)).toBeCloseTo(352.5, 0);
    const moves = Math.log(outer.f / (side * 450)) / Math.log(1 - 1 / 500);
    expect(moves).toBeCloseTo(234, 6);
    expect(Math.abs((0.6 - first.a) / 0.001 - moves)).toBeLessThan(4 * Math.sqrt(2 * moves));
    expect([first.f, last.f, last.c]).toEqual([0, 0, 100]);
  },
);

test('it ends even with no shrink left to take and every offset off the stage', () => {
  const values = valuesOf([0.2, 5000, 5000], [0.2, 5001, 5000]);
  expect(nudge(values, mapsOf, RULES).yMax).toBeCloseTo(352.5, 0);
});

test('maps that no nudge can help are refused', () => {
  const growing = (): AffineMap[] => [affine(2, 0, 0, 2, 1, 0)];
  expect(() => nudge(valuesOf([0.2, 0, 0]), growing, RULES)).toThrow(/no nudge brings/);
});

test('offsets drift 0.3 toward a gap that is the larger by over 30 pixels', () => {
  const shift = (x: number, y: number, speed = 1): number[] => {
    const values = valuesOf([0.5, 0, 0], [0.5, 0, 0]);
    recentre(values, box(x - 50, x + 50, y - 50, y + 50), speed);
    return numbersOf(values).flatMap(({ c, f }) => [c, f]);
  };
  expect(shift(16, 14)).toEqual([-0.3, 0, -0.3, 0]);
  expect(shift(-14, -16, 0.5)).toEqual([0, 0.15, 0, 0.15]);
});
