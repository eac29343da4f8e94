// lib/maths/trigonometry.ts for two numbers at once, operation for operation, so that the bits agree.

@inline function term(sum: v128, s: v128, coefficient: f64): v128 {
  return f64x2.add(f64x2.mul(sum, s), f64x2.splat(coefficient));
}

/** sin(x + shift · π/2). */
@inline export function shiftedSin(x: v128, shift: i64): v128 {
  const quarters = f64x2.floor(term(x, f64x2.splat(2.0 / Math.PI), 0.5));
  const high = f64x2.mul(quarters, f64x2.splat(1.5707963267341256));
  const r = f64x2.sub(f64x2.sub(x, high), f64x2.mul(quarters, f64x2.splat(6.077100506506192e-11)));
  const s = f64x2.mul(r, r);

  let sin = term(f64x2.splat(-1.0 / 1307674368000.0), s, 1.0 / 6227020800.0);
  sin = term(term(term(sin, s, -1.0 / 39916800.0), s, 1.0 / 362880.0), s, -1.0 / 5040.0);
  sin = term(term(sin, s, 1.0 / 120.0), s, -1.0 / 6.0);
  sin = f64x2.add(r, f64x2.mul(f64x2.mul(r, s), sin));

  let cos = term(f64x2.splat(1.0 / 20922789888000.0), s, -1.0 / 87178291200.0);
  cos = term(term(term(cos, s, 1.0 / 479001600.0), s, -1.0 / 3628800.0), s, 1.0 / 40320.0);
  cos = term(term(term(term(cos, s, -1.0 / 720.0), s, 1.0 / 24.0), s, -0.5), s, 1.0);

  // Adding 1.5 · 2⁵² leaves a whole number in a double's low bits.
  const quadrant = i64x2.add(f64x2.add(quarters, f64x2.splat(6755399441055744.0)), i64x2.splat(shift));
  const odd = i64x2.neg(v128.and(quadrant, i64x2.splat(1)));
  return v128.xor(v128.bitselect(cos, sin, odd), i64x2.shl(i64x2.shr_u(quadrant, 1), 63));
}
