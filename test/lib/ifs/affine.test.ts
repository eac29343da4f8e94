import fc from 'fast-check';
import { expect, test } from 'vitest';
import { attracts, invert, lerpMap, scaleLinearPart } from '../../../lib/ifs/affine.ts';
import {
  affine,
  apply,
  area,
  compose,
  fixedPoint,
  norm,
  similarity,
  type Point,
} from '../../../lib/index.ts';

const RUNS = { seed: 1, numRuns: 200 };
const number = fc.integer({ min: -2000, max: 2000 }).map((n) => n / 1000);
const anyMap = fc.tuple(number, number, number, number, number, number).map((row) => affine(...row));
const anyPoint = fc.tuple(number, number);
const near = ([x, y]: Point) => [expect.closeTo(x, 8), expect.closeTo(y, 8)];

test("a b c d e f means x' = ax + by + e and y' = cx + dy + f", () => {
  expect(apply(affine(1, 2, 3, 4, 5, 6), [10, 100])).toEqual([215, 436]);
});

test('a similarity turns anticlockwise', () => {
  expect(apply(similarity(0.5, 90, 3, 4), [2, 0])).toEqual(near([3, 5]));
});

test('a composition does the inner map first, and multiplies areas', () => {
  const check = fc.property(anyMap, anyMap, anyPoint, (outer, inner, point) => {
    expect(apply(compose(outer, inner), point)).toEqual(near(apply(outer, apply(inner, point))));
    expect(area(compose(outer, inner))).toBeCloseTo(area(outer) * area(inner), 10);
  });
  fc.assert(check, RUNS);
  expect(area(affine(0, 2, 3, 0, 9, 9))).toBe(6);
});

test('the inverse undoes a map', () => {
  const check = fc.property(anyMap, anyPoint, (map, point) => {
    fc.pre(area(map) > 0.01);
    expect(apply(invert(map), apply(map, point))).toEqual(near(point));
  });
  fc.assert(check, RUNS);
});

test('the norm is the longest image of a unit vector', () => {
  const check = fc.property(anyMap, (map) => {
    const lengths = Array.from({ length: 720 }, (_, i) => {
      const angle = (Math.PI * i) / 720;
      return Math.hypot(...apply({ ...map, e: 0, f: 0 }, [Math.cos(angle), Math.sin(angle)]));
    });
    expect(norm(map)).toBeCloseTo(Math.max(...lengths), 4);
  });
  fc.assert(check, RUNS);
});

test('a fixed point stays put, and a translation has none', () => {
  const check = fc.property(anyMap, (map) => {
    fc.pre(norm(map) < 0.99);
    expect(apply(map, fixedPoint(map)!)).toEqual(near(fixedPoint(map)!));
  });
  fc.assert(check, { ...RUNS, numRuns: 50 });
  expect(fixedPoint(affine(0.5, 0, 0, 0.5, 1, 0))).toEqual([2, 0]);
  expect(fixedPoint(affine(1, 0, 0, 1, 1, 0))).toBeNull();
});

test('a map attracts by its eigenvalues, whatever its norm', () => {
  expect(attracts(affine(0.5, 9, 0, 0.5, 0, 0))).toBe(true);
  expect(attracts(affine(-1.01, 0, 0, 0.1, 0, 0))).toBe(false);
  expect(attracts(similarity(1.01, 90, 0, 0))).toBe(false);
});

test('scaling spares the offset, and sliding drops the weight', () => {
  const map = affine(1, 2, 3, 4, 5, 6, 0.5);
  expect(scaleLinearPart(map, 2)).toEqual(affine(2, 4, 6, 8, 5, 6, 0.5));
  expect(lerpMap(map, affine(3, 2, 1, 0, 5, 8), 0.5)).toEqual(affine(2, 2, 2, 2, 5, 7));
});
