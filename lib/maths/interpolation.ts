/** Exactly `from` at p = 0 and exactly `to` at p = 1. */
export function lerp(from: number, to: number, p: number): number {
  return p === 1 ? to : from + (to - from) * p;
}

export function clamp(value: number, min: number, max: number): number {
  return Math.min(max, Math.max(min, value));
}

/** The fractional part, keeping the sign: frac(−1.25) = −0.25. */
export function frac(value: number): number {
  return value - Math.trunc(value);
}
