import { expect, test } from 'vitest';
import { balanceAreas, capNorms } from '../../../lib/animation/balance.ts';
import { affine, area, norm, similarity } from '../../../lib/index.ts';

const near = (numbers: number[]) => numbers.map((number) => expect.closeTo(number, 12));

test('only a map whose norm is above 0.92 is scaled back, and its offset stays', () => {
  const maps = [affine(1.84, 0, 0, 0.5, 3, 4), affine(0.9, 0, 0, 0.5, 3, 4)];
  expect(capNorms(maps)).toEqual([
    { ...maps[0], a: expect.closeTo(0.92, 12), d: expect.closeTo(0.25, 12) },
    maps[1],
  ]);
});

test.each([
  [0.1, [0.14, 0.56]],
  [0.4, [0.16, 0.64]],
  [0.6, [0.36, 1.44].map((share) => Math.min(0.92 ** 2, (share * 1.15) / 1.8))],
])(
  'maps of scale %d and twice that are scaled together, to areas that sum to 0.7 to 1.15',
  (scale, areas) => {
    const maps = [similarity(scale, 30, 0, 0), similarity(2 * scale, 70, 1, 0)];
    expect(balanceAreas(maps).map(area)).toEqual(near(areas));
  },
);

test('the cap on the norm wins, and flat maps are left alone', () => {
  expect(balanceAreas([affine(0.9, 0, 0, 0.01, 0, 0)]).map(norm)).toEqual(near([0.92]));
  expect(balanceAreas([affine(0.5, 0, 0, 0, 0, 0)]).map(norm)).toEqual([0.5]);
});
