import { lerp } from '../maths/interpolation.ts';
import { cos, hypot, radians, sin } from '../maths/trigonometry.ts';

export type Point = readonly [x: number, y: number];

/** x' = ax + by + e, y' = cx + dy + f, with y pointing up. */
export interface AffineMap {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  readonly e: number;
  readonly f: number;
  /** How often the chaos game chooses this map, in proportion to the others. Zero means never. */
  readonly weight?: number;
}

export const COEFFICIENTS = ['a', 'b', 'c', 'd', 'e', 'f'] as const;

export const IDENTITY: AffineMap = { a: 1, b: 0, c: 0, d: 1, e: 0, f: 0 };

/** A map from a row of a coefficient table. */
export function affine(
  a: number,
  b: number,
  c: number,
  d: number,
  e: number,
  f: number,
  weight?: number,
): AffineMap {
  return weight === undefined ? { a, b, c, d, e, f } : { a, b, c, d, e, f, weight };
}

/** Shrinks by `scale`, turns anticlockwise by `turn` degrees, then moves by (e, f). */
export function similarity(scale: number, turn: number, e: number, f: number): AffineMap {
  const along = scale * cos(radians(turn));
  const across = scale * sin(radians(turn));
  return affine(along, 0 - across, across, along, e, f);
}

export function apply({ a, b, c, d, e, f }: AffineMap, [x, y]: Point): Point {
  return [a * x + b * y + e, c * x + d * y + f];
}

/** The map that does `inner` first and then `outer`. */
export function compose(outer: AffineMap, inner: AffineMap): AffineMap {
  const { a, b, c, d } = outer;
  const [e, f] = apply(outer, [inner.e, inner.f]);
  return {
    a: a * inner.a + b * inner.c,
    b: a * inner.b + b * inner.d,
    c: c * inner.a + d * inner.c,
    d: c * inner.b + d * inner.d,
    e,
    f,
  };
}

/** The factor by which a map multiplies areas. It is negative when the map flips them over. */
export function determinant({ a, b, c, d }: AffineMap): number {
  return a * d - b * c;
}

export function area(map: AffineMap): number {
  return Math.abs(determinant(map));
}

/** For a map that has some area. */
export function invert(map: AffineMap): AffineMap {
  const det = determinant(map);
  const linear = affine(map.d / det, -map.b / det, -map.c / det, map.a / det, 0, 0);
  const [e, f] = apply(linear, [-map.e, -map.f]);
  return { ...linear, e, f };
}

/** The most that a map stretches any line (its larger singular value). Below 1, the map contracts. */
export function norm({ a, b, c, d }: AffineMap): number {
  return (hypot(a + d, c - b) + hypot(a - d, c + b)) / 2;
}

/** The one point that a map leaves where it is, or null if there are none or many. */
export function fixedPoint({ a, b, c, d, e, f }: AffineMap): Point | null {
  const det = (1 - a) * (1 - d) - b * c;
  if (Math.abs(det) < 1e-12) return null;
  return [((1 - d) * e + b * f) / det, (c * e + (1 - a) * f) / det];
}

/** Whether repeating a map draws every point in to its fixed point: both eigenvalues are below 1 in size. */
export function attracts(map: AffineMap): boolean {
  const det = determinant(map);
  return Math.abs(det) < 1 && Math.abs(map.a + map.d) < 1 + det;
}

/** Multiplies a, b, c and d, and leaves the offset alone. */
export function scaleLinearPart(map: AffineMap, factor: number): AffineMap {
  return { ...map, a: map.a * factor, b: map.b * factor, c: map.c * factor, d: map.d * factor };
}

/** Slides each coefficient from one map's to the other's. The result has no weight. */
export function lerpMap(from: AffineMap, to: AffineMap, p: number): AffineMap {
  const [a, b, c, d, e, f] = COEFFICIENTS.map((name) => lerp(from[name], to[name], p));
  return { a, b, c, d, e, f };
}
