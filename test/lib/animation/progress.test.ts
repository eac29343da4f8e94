import { expect, test } from 'vitest';
import { cycle, progress, thereAndBack } from '../../../lib/index.ts';

const over = (count: number, place: typeof progress): number[] =>
  Array.from({ length: count }, (_, index) => place({ index, count }));

test('progress goes from exactly 0 to exactly 1, and a still stays at 0', () => {
  expect(over(5, progress)).toEqual([0, 0.25, 0.5, 0.75, 1]);
  expect(progress({ index: 359, count: 360 })).toBe(1);
  expect(over(1, progress)).toEqual([0]);
});

test('loops repeat no frame at the seam', () => {
  expect(over(4, cycle)).toEqual([0, 0.25, 0.5, 0.75]);
  expect(over(4, thereAndBack)).toEqual([0, 0.5, 1, 0.5]);
});
