import fc from 'fast-check';
import { expect, test } from 'vitest';
import { divergence, framing } from '../../../lib/ifs/bounds.ts';
import { boxAround, extent } from '../../../lib/ifs/view.ts';
import {
  affine,
  bounds,
  CATALOGUE,
  norm,
  playChaosGame,
  seededRandom,
  similarity,
  weigh,
} from '../../../lib/index.ts';
import type { AffineMap, Bounds, Point, Weighting } from '../../../lib/index.ts';

const KNOWN = {
  tree: [0.06068, 0.96188, 0.04283, 0.86817],
  snowflake: [0, 1, 0, 1],
  weed: [0.3, 0.602, 0, 0.78571],
  'pine-tree': [0, 1, 0, 1],
  weird: [-0.0052, 1.60486, -0.15329, 1.34856],
  fern: [-2.18192, 2.65578, 0, 9.99827],
  maple: [-3.47789, 3.33762, -3.33552, 3.30612],
  dragon: [-1 / 3, 7 / 6, -1 / 3, 2 / 3],
  levy: [-1 / 2, 3 / 2, -1 / 4, 1],
  sierpinski: [0, 2, 0, 2],
  koch: [0, 1, 0, Math.sqrt(3) / 6],
  carpet: [0, 1, 0, 1],
};

const sides = ({ xMin, xMax, yMin, yMax }: Bounds): number[] => [xMin, xMax, yMin, yMax];
const near = (known: number[], digits = 4) => known.map((side) => expect.closeTo(side, digits));

function sampled(maps: readonly AffineMap[], by: Weighting = 'equal', count = 20_000): Bounds {
  const points: Point[] = [];
  const game = { maps: weigh(maps, by), random: seededRandom(1), points: count };
  playChaosGame(game, (x, y) => void points.push([x, y]));
  return boxAround(points);
}

/** How far each side of `outer` lies beyond that of `inner`, as a share of its size. */
function gaps(outer: Bounds, inner: Bounds): number[] {
  return sides(outer).map((side, i) => ((side - sides(inner)[i]) * (i % 2 ? 1 : -1)) / extent(outer));
}

test.each(Object.entries(KNOWN))('%s has its known bounds', (name, known) => {
  const { maps } = CATALOGUE[name as keyof typeof KNOWN];
  expect(sides(bounds(maps)!)).toEqual(near(known, 3));
  expect(sides(framing(maps))).toEqual(near(known, 1));
});

test('Auld’s fern has its known bounds', () => {
  const maps = [
    affine(0, 0, 0, 0.24, 0, 0),
    affine(0, -0.24, 0.24, 0.24, 0, 0.12),
    affine(-0.12, 0.24, 0.24, 0.24, 0, 0.12),
    affine(0.85, 0, 0, 0.85, 0, 0.12),
  ];
  expect(sides(bounds(maps)!)).toEqual(near([-0.192, 0.192, 0, 0.8]));
});

test('the spiral’s bounds are those of a long game', () => {
  const { maps } = CATALOGUE.spiral;
  expect(sides(bounds(maps)!)).toEqual(near(sides(sampled(maps, 'given', 200_000)), 2));
});

test('bounds hold every point of a game, with little to spare', () => {
  const number = fc.integer({ min: -35, max: 35 }).map((n) => n / 100);
  const map = fc.tuple(number, number, number, number, number, number).map((row) => affine(...row));
  const check = fc.property(fc.array(map, { minLength: 2, maxLength: 4 }), (maps) => {
    fc.pre(extent(sampled(maps)) > 0.01);
    for (const gap of gaps(bounds(maps)!, sampled(maps))) {
      expect(gap).toBeGreaterThan(-1e-6);
      expect(gap).toBeLessThan(0.03);
    }
  });
  fc.assert(check, { seed: 1, numRuns: 20 });
});

test('a map of weight 0 takes no part', () => {
  const maps = [affine(5, 0, 0, 5, 9, 9, 0), ...CATALOGUE.sierpinski.maps];
  expect(sides(bounds(maps)!)).toEqual(near(KNOWN.sierpinski));
  expect(divergence(maps)).toBeNull();
});

const fernWith = (slip: Partial<AffineMap>): AffineMap[] =>
  CATALOGUE.fern.maps.map((map, i) => (i === 1 ? { ...map, ...slip } : map));

test('0.4 for 0.04 gives the fern a norm above 1, but its eigenvalues are 0.86 and it stays bounded', () => {
  const slipped = fernWith({ b: 0.4 });
  expect(norm(slipped[1])).toBeCloseTo(1.058, 3);
  expect(divergence(slipped)).toBeNull();
  expect(gaps(framing(slipped), sampled(slipped, 'given')).every((gap) => gap >= 0 && gap < 0.1)).toBe(true);
});

test('8.5 for 0.85 makes the fern diverge, and the message names the map', () => {
  expect(bounds(fernWith({ a: 8.5, b: 0, c: 0 }))).toBeNull();
  expect(divergence(fernWith({ d: 8.5 }))).toMatch(/diverges: map 2 stretches by up to 8.5/);
  expect(() => framing(fernWith({ d: 8.5 }))).toThrow(/diverges/);
});

test('a turn that does not shrink diverges', () => {
  expect(divergence([similarity(1, 30, 1, 0)])).toMatch(/map 1 does not shrink/);
});

test('an unbounded system that contracts on average is framed where its points fall', () => {
  const maps = [affine(1.2, 0, 0, 0.5, 1, 0, 1), affine(0.2, 0, 0, 0.5, 0, 1, 1)];
  expect(bounds(maps)).toBeNull();
  expect(divergence(maps)).toBeNull();
  expect(Math.max(...gaps(framing(maps), sampled(maps)))).toBeLessThan(0.01);
  expect(extent(framing(maps))).toBeGreaterThan(10);
});
