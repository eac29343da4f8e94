// Math.sin and its kin differ in their last bit between engines, and a chaotic orbit magnifies that
// into another picture. These use only + - * / and sqrt, which IEEE 754 fixes exactly.
// The kernel's assembly/sine.ts repeats sin and cos operation for operation.

// π/2 in two parts. The first has 33 significant bits, so its product with a quadrant count is exact.
const QUARTER_HIGH = 1.5707963267341256;
const QUARTER_LOW = 6.077100506506192e-11;

/** Taylor's series for |r| ≤ π/4. */
function sinSeries(r: number): number {
  const s = r * r;
  let sum = -1 / 1307674368000;
  sum = sum * s + 1 / 6227020800;
  sum = sum * s - 1 / 39916800;
  sum = sum * s + 1 / 362880;
  sum = sum * s - 1 / 5040;
  sum = sum * s + 1 / 120;
  sum = sum * s - 1 / 6;
  return r + r * s * sum;
}

function cosSeries(r: number): number {
  const s = r * r;
  let sum = 1 / 20922789888000;
  sum = sum * s - 1 / 87178291200;
  sum = sum * s + 1 / 479001600;
  sum = sum * s - 1 / 3628800;
  sum = sum * s + 1 / 40320;
  sum = sum * s - 1 / 720;
  sum = sum * s + 1 / 24;
  sum = sum * s - 1 / 2;
  return 1 + s * sum;
}

/** sin(x + shift · π/2). */
function shiftedSin(x: number, shift: number): number {
  const quarters = Math.floor(x * (2 / Math.PI) + 0.5);
  const r = x - quarters * QUARTER_HIGH - quarters * QUARTER_LOW;
  const quadrant = quarters + shift;
  const value = quadrant & 1 ? cosSeries(r) : sinSeries(r);
  return quadrant & 2 ? -value : value;
}

/** Within 10⁻¹⁵ of the true sine for |x| up to a million, and the same in every engine. */
export function sin(x: number): number {
  return shiftedSin(x, 0);
}

export function cos(x: number): number {
  return shiftedSin(x, 1);
}

export function hypot(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

/** For 0 ≤ t ≤ 1. Halving the angle twice leaves a series that converges quickly. */
function atan(t: number): number {
  t /= 1 + hypot(1, t);
  t /= 1 + hypot(1, t);
  let sum = 0;
  for (let n = 23; n >= 1; n -= 2) sum = 1 / n - t * t * sum;
  return 4 * t * sum;
}

/** The angle of the point (x, y), in (−π, π]. */
export function atan2(y: number, x: number): number {
  if (x === 0 && y === 0) return 0;
  const across = Math.abs(x);
  const up = Math.abs(y);
  const acute = up <= across ? atan(up / across) : Math.PI / 2 - atan(across / up);
  const angle = x < 0 ? Math.PI - acute : acute;
  return y < 0 ? -angle : angle;
}

export function radians(degrees: number): number {
  return (degrees * Math.PI) / 180;
}

export function degrees(radians: number): number {
  return (radians * 180) / Math.PI;
}
