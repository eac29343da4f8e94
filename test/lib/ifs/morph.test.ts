import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  affine,
  apply,
  COEFFICIENTS,
  determinant,
  norm,
  similarity,
  type AffineMap,
} from '../../../lib/ifs/affine.ts';
import { framing } from '../../../lib/ifs/bounds.ts';
import { CATALOGUE } from '../../../lib/ifs/catalogue.ts';
import { morph, spin } from '../../../lib/ifs/morph.ts';
import { weigh } from '../../../lib/ifs/weights.ts';
import { sum } from '../../../lib/maths/sum.ts';

const { fern, sierpinski, carpet, dragon } = CATALOGUE;

const gap = (p: AffineMap, q: AffineMap) =>
  Math.max(...COEFFICIENTS.map((name) => Math.abs(p[name] - q[name])));

/** The same attractor with the same density: each map's weight lies on copies of it, and on nothing else. */
function expectSamePicture(maps: readonly AffineMap[], system: readonly AffineMap[]) {
  const weightAt = (among: readonly AffineMap[], map: AffineMap) =>
    sum(weigh(among).map((other) => (gap(other, map) < 1e-5 ? other.weight : 0)));
  for (const map of system) expect(weightAt(maps, map)).toBeCloseTo(weightAt(system, map), 5);
  for (const map of maps) if (map.weight !== 0) expect(weightAt(system, map)).toBeGreaterThan(0);
}

const coefficient = fc.oneof(
  fc.constantFrom(0, 0.5, -0.5),
  fc.integer({ min: -70, max: 70 }).map((n) => n / 100),
);
const anyMap = fc
  .tuple(coefficient, coefficient, coefficient, coefficient, coefficient, coefficient, fc.nat(3))
  .map((row) => affine(...row));
const anySystem = fc
  .array(anyMap, { minLength: 1, maxLength: 6 })
  .filter((maps) => maps.some((map) => map.weight));

describe.each(['coefficients', 'shape'] as const)('a morph by %s', (blend) => {
  test('has the two systems as its ends', () => {
    expect(morph(fern.maps, carpet.maps, 0, blend)).toEqual(weigh(fern.maps));
    expect(morph(fern.maps, carpet.maps, 1, blend)).toEqual(weigh(carpet.maps));
  });

  test('leaves and arrives without a jump, whatever is missing, muted, flipped or flat', () => {
    const check = fc.property(anySystem, anySystem, (from, to) => {
      expectSamePicture(morph(from, to, 1e-9, blend), from);
      expectSamePicture(morph(from, to, 1 - 1e-9, blend), to);
    });
    fc.assert(check, { seed: 2, numRuns: 300 });
  });

  test('moves in small steps, with weights that sum to 1 and no norm above those at the ends', () => {
    const check = fc.property(anySystem, anySystem, fc.integer({ min: 1, max: 98 }), (from, to, step) => {
      const [now, next] = [step, step + 1].map((percent) => morph(from, to, percent / 100, blend));
      expect(sum(now.map((map) => map.weight))).toBeCloseTo(1, 12);
      now.forEach((map, i) => expect(gap(map, next[i])).toBeLessThan(0.06));
      expect(Math.max(...now.map(norm))).toBeLessThan(Math.max(...[...from, ...to].map(norm)) + 1e-12);
    });
    fc.assert(check, { seed: 3, numRuns: 300 });
  });

  test('keeps a map muted that is muted at both ends', () => {
    const muted = fern.maps.map((map, i) => (i === 2 ? { ...map, weight: 0 } : map));
    expect(morph(muted, muted, 0.5, blend)[2].weight).toBe(0);
    expect(morph(dragon.maps, muted, 0.5, blend)[2].weight).toBe(0);
  });
});

describe('half-way', () => {
  const half = (from: AffineMap, to: AffineMap) => morph([from], [to], 0.5, 'shape')[0];

  test('through a quarter turn, a shape keeps its size and coefficients do not', () => {
    const [from, to] = [similarity(0.5, 0, 0, 0), similarity(0.5, 90, 2, 0)];
    expect(gap(half(from, to), similarity(0.5, 45, 1, 0))).toBeLessThan(1e-12);
    expect(norm(morph([from], [to], 0.5, 'coefficients')[0])).toBeCloseTo(Math.SQRT2 / 4, 12);
  });

  test('a turn has taken the short way round', () => {
    const map = half(similarity(0.5, 170, 0, 0), similarity(0.5, -170, 0, 0));
    expect(gap(map, similarity(0.5, 180, 0, 0))).toBeLessThan(1e-12);
  });

  test('a map that flips over is edge on', () => {
    const map = half(affine(0.5, 0, 0, 0.5, 0, 0), affine(-0.5, 0, 0, 0.5, 0, 0));
    expect(gap(map, affine(0, 0, 0, 0.5, 0, 0))).toBeLessThan(1e-12);
  });

  test('a map that is flipped at both ends has turned, not flattened', () => {
    const map = half(affine(-0.5, 0, 0, 0.5, 0, 0), affine(0.5, 0, 0, -0.5, 0, 0));
    expect(determinant(map)).toBeCloseTo(-0.25, 12);
  });

  test('a flat map has widened without turning', () => {
    const map = half(affine(0, 0, 0, 0.2, 0, 0), affine(-0.4, 0, 0, 0.4, 0, 0));
    expect(gap(map, affine(-0.2, 0, 0, 0.3, 0, 0))).toBeLessThan(1e-12);
  });

  test('between two maps that contract, so does the shape', () => {
    expect(norm(half(affine(0.7, 0.7, 0, 0, 0, 0), similarity(0.99, 0, 0, 0)))).toBeLessThan(1);
  });
});

describe('a spin', () => {
  test('turns one piece about its centre, and leaves the rest', () => {
    const [first, turned, last] = spin(sierpinski.maps, 1, 0.25);
    expect([first, last]).toEqual([sierpinski.maps[0], sierpinski.maps[2]]);
    expect(turned).toMatchObject({ b: -0.5, c: 0.5, weight: 1 / 3 });
    const [x, y] = apply(turned, [2 / 3, 2 / 3]);
    expect(x).toBeCloseTo(4 / 3, 12);
    expect(y).toBeCloseTo(1 / 3, 12);
  });

  test('is back where it began after a whole turn', () => {
    expect(gap(spin(fern.maps, 1, 1)[1], fern.maps[1])).toBe(0);
  });

  test('keeps the fern about its own size', () => {
    for (let step = 0; step < 32; step++) {
      const { xMin, xMax, yMin, yMax } = framing(spin(fern.maps, step % 4, Math.floor(step / 4) / 8));
      expect(Math.max(xMax - xMin, yMax - yMin)).toBeLessThan(20);
    }
  });

  test('refuses a map that is not there', () => {
    expect(() => spin(fern.maps, 4, 0.5)).toThrow('there is no map 5 to spin. Choose from 1 to 4');
  });
});
