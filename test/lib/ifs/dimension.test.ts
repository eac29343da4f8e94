import { expect, test } from 'vitest';
import { affine, CATALOGUE, similarity, similarityDimension } from '../../../lib/index.ts';

test.each([
  ['sierpinski', 1.58496],
  ['koch', 1.26186],
  ['carpet', 1.89279],
  ['dragon', 2],
  ['levy', 2],
] as const)('%s has dimension %d', (name, dimension) => {
  expect(similarityDimension(CATALOGUE[name].maps)).toBeCloseTo(dimension, 5);
});

test.each([
  [[2, 2, 2, 4, 4], 1.83251],
  [[4, 4, 4, 4, 2], 1.35702],
  [[2], 0],
])('copies that are %j times smaller have dimension %d', (factors, dimension) => {
  const maps = factors.map((factor, i) => similarity(1 / factor, 40 * i, i, 0));
  expect(similarityDimension(maps)).toBeCloseTo(dimension, 5);
});

test('the dimensions of the snowflake and the spiral solve Moran’s equation', () => {
  const ratios = {
    snowflake: [0.75, Math.SQRT1_2, 0.25, 0.25, 0.25, 0.25],
    spiral: [Math.hypot(0.87, 0.35), 0.2],
  };
  for (const name of ['snowflake', 'spiral'] as const) {
    const dimension = similarityDimension(CATALOGUE[name].maps)!;
    expect(ratios[name].reduce((total, ratio) => total + ratio ** dimension, 0)).toBeCloseTo(1, 10);
  }
});

test('a mirror image is a similarity', () => {
  expect(similarityDimension([affine(-0.5, 0, 0, 0.5, 0, 0), similarity(0.5, 0, 1, 0)])).toBeCloseTo(1, 10);
});

test('a system that distorts or grows has no similarity dimension', () => {
  for (const name of ['tree', 'weed', 'pine-tree', 'weird', 'fern', 'maple'] as const) {
    expect(similarityDimension(CATALOGUE[name].maps)).toBeNull();
  }
  expect(similarityDimension([similarity(1, 0, 0, 0)])).toBeNull();
});
