import { expect, test } from 'vitest';
import { affine, CATALOGUE, chooseMap, weigh, type AffineMap, type Weighting } from '../../../lib/index.ts';

const square = (side: number, weight?: number): AffineMap => affine(side, 0, 0, side, 0, 0, weight);
const weightsOf = (maps: readonly AffineMap[], by?: Weighting) => weigh(maps, by).map(({ weight }) => weight);

test('weights are given, equal or by area, and sum to 1', () => {
  const maps = [square(0.5, 1), square(0.25, 3)];
  expect(weightsOf(maps)).toEqual([0.25, 0.75]);
  expect(weightsOf(maps, 'equal')).toEqual([0.5, 0.5]);
  expect(weightsOf(maps, 'area')).toEqual([0.8, 0.2]);
});

test('areas decide unless every map has a weight', () => {
  expect(weightsOf([square(0.5), square(0.25, 3)])).toEqual([0.8, 0.2]);
});

test('a flat map does not starve', () => {
  expect(weightsOf(CATALOGUE.fern.maps, 'area')[0]).toBeCloseTo(0.01, 3);
  expect(weightsOf([square(0), square(0)], 'area')).toEqual([0.5, 0.5]);
});

test('each map has a stretch of rolls as long as its weight, and weight 0 has none', () => {
  const maps = weigh([0, 1, 0, 3, 0].map((weight) => square(0.5, weight)));
  expect([0, 0.2499, 0.25, 0.9999, 1].map((roll) => chooseMap(maps, roll))).toEqual([1, 1, 3, 3, 3]);
});

test.each([
  [/at least one map/, []],
  [/at most 256 maps, and this has 257/, new Array(257).fill(square(0.5))],
  [/map 2: a is NaN/, [square(0.5), square(NaN)]],
  [/map 1: its weight must be 0 or more/, [square(0.5, -1)]],
  [/every weight is 0/, [square(0.5, 0)]],
  [/too large/, [square(1e200)]],
])('a bad system is refused with %s', (message, maps) => {
  expect(() => weigh(maps)).toThrow(message);
});
