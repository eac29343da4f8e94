// The random walk itself: seven numbers for each map, each with a velocity and an acceleration.

import { clamp } from '../maths/interpolation.ts';
import { subSeed } from '../maths/random.ts';

/** One map's numbers: the angle t, the shrinks a, b, d and e, and the offsets c and f. */
export type WalkNumbers = Readonly<Record<'t' | 'a' | 'b' | 'c' | 'd' | 'e' | 'f', number>>;

export interface WalkRules {
  readonly seed: number;
  readonly maps: number;
  readonly minShrink: number;
  readonly flips: boolean;
  readonly jerk: boolean;
  /** The time that one step takes. */
  readonly speed: number;
}

/** Each array has STRIDE places a map: t, a, b, c, d, e, f, and the sign of a and b. Shrinks are sizes. */
export interface Walker {
  readonly values: Float64Array;
  readonly velocities: Float64Array;
  readonly accelerations: Float64Array;
}

export const STRIDE = 8;
export const SHRINKS = [1, 2, 4, 5];
export const X_OFFSET = 3;
export const Y_OFFSET = 6;
const SIGN = 7;

/** The angular speed that a map is turned back from: one turn in 150 steps. */
const V = (2 * Math.PI) / 150;
const MAX_SHRINK = 1.1;
const REBOUND = 0.005;
const SHRINK = { kick: 0.01, topSpeed: 0.05 };
const OFFSET = { kick: 0.1, topSpeed: 0.5 };
/** A kick to an acceleration goes on acting, so it is this much gentler than one to a velocity. */
const JERK = 0.1;

const STARTS = [
  { c: -40, f: -20, dc: 1, df: -1 },
  { c: 40, f: -20, dc: 1, df: -1 },
  { c: 0, f: 30, dc: 0, df: 1 },
];

/** A step's random number for one place in the arrays, in [−1, 1). */
function roll(stepSeed: number, place: number): number {
  return subSeed(stepSeed, place) / 0x8000_0000 - 1;
}

export function startWalker({ seed, maps, minShrink, flips }: WalkRules): Walker {
  const [values, velocities, accelerations] = [0, 1, 2].map(() => new Float64Array(STRIDE * maps));
  const stepSeed = subSeed(seed, 0);
  const [along, across] = [Math.max(0.5, minShrink), Math.max(0.2, minShrink)];
  for (let map = 0, at = 0; map < maps; map++, at += STRIDE) {
    const { c, f, dc, df } = STARTS[map % STARTS.length];
    // Negating a and b together mirrors a map. Either alone would squash it flat four times a turn.
    const sign = flips && (map === 0 || roll(stepSeed, at + SIGN) < 0) ? -1 : 1;
    values.set([Math.PI * roll(stepSeed, at), along, across, c, across, along, f, sign], at);
    velocities.set([V * roll(stepSeed, at + 1), 0.01, 0.01, dc, 0.01, 0.01, df], at);
    accelerations[at] = (V / 5) * roll(stepSeed, at + 2);
  }
  return { values, velocities, accelerations };
}

export function copyWalker({ values, velocities, accelerations }: Walker): Walker {
  return { values: values.slice(), velocities: velocities.slice(), accelerations: accelerations.slice() };
}

export function numbersOf(values: Float64Array): WalkNumbers[] {
  const numbers: WalkNumbers[] = [];
  for (let at = 0; at < values.length; at += STRIDE) {
    const [t, sign] = [values[at], values[at + SIGN]];
    const [a, b, c] = [sign * values[at + 1], sign * values[at + 2], values[at + 3]];
    numbers.push({ t, a, b, c, d: values[at + 4], e: values[at + 5], f: values[at + 6] });
  }
  return numbers;
}

/** Takes step number `step`, in place: kick, advance, then apply the limits. It allocates nothing. */
export function stepWalker(walker: Walker, step: number, rules: WalkRules): void {
  const { values, velocities, accelerations } = walker;
  const { speed, jerk, minShrink } = rules;
  const stepSeed = subSeed(rules.seed, step);
  // Random kicks add up as the root of their number, so this keeps the walk's character at any speed.
  const strength = Math.sqrt(speed);
  const kicked = jerk ? accelerations : velocities;

  for (let angle = 0; angle < values.length; angle += STRIDE) {
    accelerations[angle] += strength * (V / 25) * roll(stepSeed, angle);
    velocities[angle] += speed * accelerations[angle];
    values[angle] += speed * velocities[angle];
    if (Math.abs(velocities[angle]) > V) accelerations[angle] = -Math.sign(velocities[angle]) * (V / 1000);

    // Each equation has two shrinks and then an offset, and one of the three is kicked.
    for (let first = angle + 1; first < angle + SIGN; first += 3) {
      const chosen = first + (subSeed(stepSeed, first) % 3);
      for (let at = first; at < first + 3; at++) {
        const limits = at < first + 2 ? SHRINK : OFFSET;
        if (at === chosen)
          kicked[at] += strength * (jerk ? JERK : 1) * limits.kick * roll(stepSeed, first + 1);
        velocities[at] += speed * accelerations[at];
        values[at] += speed * velocities[at];
        if (Math.abs(velocities[at]) > limits.topSpeed) {
          velocities[at] = Math.sign(velocities[at]) * limits.topSpeed;
          accelerations[at] = 0;
        }
        if (limits === SHRINK && (values[at] < minShrink || values[at] > MAX_SHRINK)) {
          velocities[at] = values[at] < minShrink ? REBOUND : -REBOUND;
          values[at] = clamp(values[at], minShrink, MAX_SHRINK);
          accelerations[at] = 0;
        }
      }
    }
  }
}
