// Scalings that keep a wandering system worth looking at.

import { area, norm, scaleLinearPart, type AffineMap } from '../ifs/affine.ts';
import { clamp } from '../maths/interpolation.ts';
import { sum } from '../maths/sum.ts';

const MAX_NORM = 0.92;
/** With less area in all, the attractor is dust. With more, its pieces overlap into a blob. */
const LEAST_AREA = 0.7;
const MOST_AREA = 1.15;

/** Scales back each map that comes too near to not contracting. */
export function capNorms(maps: readonly AffineMap[]): AffineMap[] {
  return maps.map((map) => scaleLinearPart(map, Math.min(1, MAX_NORM / norm(map))));
}

/** Scales the maps together, until their areas sum to about 1. The cap on the norm wins. */
export function balanceAreas(maps: readonly AffineMap[]): AffineMap[] {
  const total = sum(maps.map(area));
  const factor = total > 0 ? Math.sqrt(clamp(total, LEAST_AREA, MOST_AREA) / total) : 1;
  return capNorms(maps.map((map) => scaleLinearPart(map, factor)));
}
