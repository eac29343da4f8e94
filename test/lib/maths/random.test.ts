import { expect, test } from 'vitest';
import { seededRandom, subSeed } from '../../../lib/index.ts';

const draw = (seed: number, length: number): number[] => Array.from({ length }, seededRandom(seed));

/** Pearson's χ² for pairs of neighbours in a 16 by 16 grid. By chance it is 255, give or take 23. */
function chiSquared(numbers: number[]): number {
  const cells = new Array<number>(256).fill(0);
  for (let i = 0; i < numbers.length; i += 2) {
    cells[16 * Math.floor(16 * numbers[i]) + Math.floor(16 * numbers[i + 1])]++;
  }
  const expected = numbers.length / 2 / 256;
  return cells.reduce((total, found) => total + (found - expected) ** 2 / expected, 0);
}

test('a seed always gives the same numbers, and another seed gives others', () => {
  expect(draw(7, 20)).toEqual(draw(7, 20));
  expect(new Set([0, 1, 2, 2 ** 31, 2 ** 32 - 1].flatMap((seed) => draw(seed, 20))).size).toBe(100);
});

test.each([
  ['one seed’s numbers', () => draw(0, 50_000)],
  ['the first numbers of successive seeds', () => Array.from({ length: 50_000 }, (_, i) => draw(i, 1)[0])],
  ['successive sub-seeds', () => Array.from({ length: 50_000 }, (_, use) => subSeed(5, use) / 2 ** 32)],
])('%s are even and independent over [0, 1)', (_, make) => {
  const numbers = make();
  expect(numbers.every((number) => number >= 0 && number < 1)).toBe(true);
  expect(Math.abs(chiSquared(numbers) - 255)).toBeLessThan(4 * 23);
});
