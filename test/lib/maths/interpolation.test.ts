import { expect, test } from 'vitest';
import { clamp, frac, lerp } from '../../../lib/index.ts';

test('lerp ends exactly, even where the plain formula would round', () => {
  expect(0.7 + (0.1 - 0.7)).not.toBe(0.1);
  expect([lerp(0.7, 0.1, 0), lerp(0.7, 0.1, 1), lerp(2, 6, 0.25), lerp(2, 6, 2)]).toEqual([0.7, 0.1, 3, 10]);
});

test('clamp holds a value between its ends', () => {
  expect([-5, 1.5, 5].map((value) => clamp(value, 1, 2))).toEqual([1, 1.5, 2]);
});

test('frac keeps the sign', () => {
  expect([-1.25, 2.75, 3].map(frac)).toEqual([-0.25, 0.75, 0]);
});
