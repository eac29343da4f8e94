import { atan2, cos, degrees, hypot, radians, sin } from '../maths/trigonometry.ts';
import { affine, determinant, type AffineMap, type Point } from './affine.ts';

/**
 * A map by what it does to the two axes: each is scaled, then turned anticlockwise by its angle in degrees.
 * Equal angles make a turn, unequal ones a shear, and a negative scale a flip.
 */
export interface Shape {
  readonly scaleX: number;
  readonly scaleY: number;
  readonly angleX: number;
  readonly angleY: number;
  readonly e: number;
  readonly f: number;
}

/** The same angle, in (−180, 180]. */
export function wrapAngle(angle: number): number {
  return angle - 360 * Math.ceil((angle - 180) / 360) + 0;
}

/** The cosine and sine of an angle in degrees. Right angles give exactly 0 and ±1, and 60 gives exactly ½. */
export function direction(angle: number): Point {
  const within = angle % 360;
  const quarters = Math.round(within / 90);
  const rest = within - 90 * quarters;
  const x = cos(radians(rest));
  const y = Math.abs(rest) === 30 ? rest / 60 : sin(radians(rest));
  const [along, across] = quarters & 1 ? [0 - y, x] : [x, y];
  return quarters & 2 ? [0 - along, 0 - across] : [along, across];
}

/** Of the two ways to write a flip, this takes the one with less turning. An axis of no length has no shear. */
export function toShape(map: AffineMap): Shape {
  const { a, b, c, d, e, f } = map;
  const flipped = determinant(map) < 0;
  const [lengthX, lengthY] = [hypot(a, c), hypot(b, d)];
  const signX = flipped && a / lengthX < d / lengthY ? -1 : 1;
  const signY = flipped ? -signX : 1;
  const angleX = degrees(atan2(signX * c, signX * a));
  const angleY = degrees(atan2(-signY * b, signY * d));
  return {
    scaleX: signX * lengthX,
    scaleY: signY * lengthY,
    angleX: lengthX === 0 ? angleY : angleX,
    angleY: lengthY === 0 ? angleX : angleY,
    e,
    f,
  };
}

export function fromShape({ scaleX, scaleY, angleX, angleY, e, f }: Shape): AffineMap {
  const [cosX, sinX] = direction(angleX);
  const [cosY, sinY] = direction(angleY);
  // Adding to zero turns −0 into 0.
  return affine(0 + scaleX * cosX, 0 - scaleY * sinY, 0 + scaleX * sinX, 0 + scaleY * cosY, e, f);
}
