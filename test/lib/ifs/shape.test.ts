import fc from 'fast-check';
import { expect, test } from 'vitest';
import { affine, COEFFICIENTS } from '../../../lib/ifs/affine.ts';
import { direction, fromShape, toShape, wrapAngle } from '../../../lib/ifs/shape.ts';

test('a turn has equal angles', () => {
  const shape = toShape(affine(0.5, -0.5, 0.5, 0.5, 1, 2));
  expect(shape).toMatchObject({ e: 1, f: 2 });
  for (const scale of [shape.scaleX, shape.scaleY]) expect(scale).toBeCloseTo(Math.SQRT1_2, 14);
  for (const angle of [shape.angleX, shape.angleY]) expect(angle).toBeCloseTo(45, 12);
});

test('a mirror image is a negative scale and no turn', () => {
  const still = { angleX: 0, angleY: 0, e: 0, f: 0 };
  expect(toShape(affine(-0.5, 0, 0, 0.25, 0, 0))).toEqual({ ...still, scaleX: -0.5, scaleY: 0.25 });
  expect(toShape(affine(0.5, 0, 0, -0.25, 0, 0))).toEqual({ ...still, scaleX: 0.5, scaleY: -0.25 });
});

test('an axis of no length takes the angle of the other', () => {
  expect(toShape(affine(0, -0.2, 0, 0, 0, 0))).toMatchObject({ scaleX: 0, angleX: 90, angleY: 90 });
});

test('right angles give exact coefficients', () => {
  const shape = { scaleX: 0.5, scaleY: 0.25, angleX: 90, angleY: -270, e: 0, f: 0 };
  expect(fromShape(shape)).toEqual(affine(0, -0.25, 0.5, 0, 0, 0));
});

test('directions agree with the cosine and sine', () => {
  for (let angle = -720; angle <= 720; angle += 7.5) {
    expect(direction(angle)[0]).toBeCloseTo(Math.cos((angle * Math.PI) / 180), 14);
    expect(direction(angle)[1]).toBeCloseTo(Math.sin((angle * Math.PI) / 180), 14);
  }
});

test('angles wrap into (-180, 180]', () => {
  expect([-180, 180, 190, 720, -350].map(wrapAngle)).toEqual([180, 180, -170, 0, 10]);
});

test('any map comes back from its shape', () => {
  const number = fc.oneof(fc.constant(0), fc.double({ min: -2, max: 2, noNaN: true }));
  const check = fc.property(fc.tuple(number, number, number, number, number, number), (row) => {
    const back = fromShape(toShape(affine(...row)));
    COEFFICIENTS.forEach((name, i) => expect(back[name]).toBeCloseTo(row[i], 12));
  });
  fc.assert(check, { seed: 1, numRuns: 500 });
});
