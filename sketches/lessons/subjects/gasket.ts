// The Sierpinski triangle with equal sides.

import { copiesOf } from '../../../lib/ifs/copies.ts';
import { similarity, type AffineMap, type Point } from '../../../lib/index.ts';

const HEIGHT = Math.sqrt(3) / 2;

export const TRIANGLE: readonly Point[] = [
  [0, 0],
  [1, 0],
  [0.5, HEIGHT],
];

export const MIDDLE: Point = [0.5, HEIGHT / 3];

/** Each goes half-way to its corner. */
export const GASKET: readonly AffineMap[] = TRIANGLE.map(([x, y]) => similarity(0.5, 0, x / 2, y / 2));

export function inTriangle([x, y]: Point): boolean {
  return y >= 0 && y <= 2 * HEIGHT * Math.min(x, 1 - x);
}

/** The maps that place the small triangles of one generation. */
export function gasketPieces(generation: number): AffineMap[] {
  return copiesOf(GASKET, generation).map(({ map }) => map);
}

/** From the digits that people write, which count from 1. */
export function indicesOf(digits: string): number[] {
  return [...digits].map((digit) => Number(digit) - 1);
}

export function digitsOf(indices: readonly number[]): string {
  return indices.map((index) => index + 1).join('');
}
