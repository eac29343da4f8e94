import { expect, test } from 'vitest';
import { copyWalker, numbersOf, SHRINKS, startWalker, stepWalker } from '../../../lib/animation/walker.ts';
import { STRIDE, X_OFFSET, Y_OFFSET, type Walker, type WalkRules } from '../../../lib/animation/walker.ts';
import { mean } from '../../../lib/maths/sum.ts';

const V = (2 * Math.PI) / 150;
const RULES: WalkRules = { seed: 1, maps: 3, minShrink: 0.2, flips: false, jerk: false, speed: 1 };

function walked(change: Partial<WalkRules>, steps: number): Walker[] {
  const rules = { ...RULES, ...change };
  const walker = startWalker(rules);
  return Array.from({ length: steps + 1 }, (_, step) => {
    if (step > 0) stepWalker(walker, step, rules);
    return copyWalker(walker);
  });
}

/** The first steps of many seeds, from rest, where no limit is near. */
function kicked(change: Partial<WalkRules> = {}): Walker[] {
  return Array.from({ length: 900 }, (_, seed) => {
    const rules = { ...RULES, seed, ...change };
    const walker = startWalker(rules);
    walker.values.fill(0.5);
    walker.velocities.fill(0);
    walker.accelerations.fill(0);
    stepWalker(walker, 1, rules);
    return walker;
  });
}

function expectEvenWithin(numbers: number[], reach: number): void {
  const shares = numbers.map((number) => number / reach);
  expect(Math.max(...shares.map(Math.abs))).toBeLessThanOrEqual(1);
  expect(Math.abs(mean(shares))).toBeLessThan(0.12);
  expect(mean(shares.map(Math.abs))).toBeCloseTo(0.5, 1);
}

test('three maps have the original’s starts, and further maps repeat them', () => {
  const { values, velocities } = startWalker({ ...RULES, maps: 4 });
  const shrinks = { a: 0.5, b: 0.2, d: 0.2, e: 0.5 };
  expect(numbersOf(values)).toMatchObject([
    { ...shrinks, c: -40, f: -20 },
    { ...shrinks, c: 40, f: -20 },
    { ...shrinks, c: 0, f: 30 },
    { ...shrinks, c: -40, f: -20 },
  ]);
  expect([0, 1, 2].map((map) => velocities.subarray(STRIDE * map + 1, STRIDE * map + 7).join(' '))).toEqual([
    '0.01 0.01 1 0.01 0.01 -1',
    '0.01 0.01 1 0.01 0.01 -1',
    '0.01 0.01 0 0.01 0.01 1',
  ]);
});

test.each([
  ['values', Math.PI],
  ['velocities', V],
  ['accelerations', V / 5],
] as const)('the angles’ %s start at random', (kind, reach) => {
  const starts = Array.from({ length: 900 }, (_, seed) => startWalker({ ...RULES, seed })[kind][0]);
  expectEvenWithin(starts, reach);
});

test.each([
  [1, 1],
  [0.25, 0.5],
])('at speed %d, a step kicks the angle and one number in each equation', (speed, strength) => {
  const walkers = kicked({ speed });
  const across = (kind: keyof Walker, at: number): number[] => walkers.map((walker) => walker[kind][at]);
  expectEvenWithin(across('accelerations', 0), (strength * V) / 25);
  for (const at of [...SHRINKS, X_OFFSET, Y_OFFSET]) {
    const kicks = across('velocities', at).filter(Boolean);
    expect(kicks.length / walkers.length).toBeCloseTo(1 / 3, 1);
    expectEvenWithin(kicks, strength * (SHRINKS.includes(at) ? 0.01 : 0.1));
  }
  for (const { values, velocities } of walkers) {
    expect([1, 4].map((at) => velocities.subarray(at, at + 3).filter(Boolean).length)).toEqual([1, 1]);
    expect(values.every((value, at) => value === 0.5 + speed * velocities[at])).toBe(true);
  }
});

test.each([{}, { jerk: true }, { speed: 3, minShrink: 0.1 }])(
  'with %j, the limits are reached and held',
  (change) => {
    const { minShrink } = { ...RULES, ...change };
    const walkers = walked(change, 4000).slice(1);
    const all = (kind: keyof Walker, places: number[]): number[] =>
      walkers.flatMap((walker) => places.map((at) => walker[kind][at]));
    const [shrinks, rates] = [all('values', SHRINKS), all('velocities', SHRINKS)];
    expect([Math.min(...shrinks), Math.max(...shrinks)]).toEqual([minShrink, 1.1]);
    expect(new Set(rates.filter((_, i) => shrinks[i] === minShrink))).toEqual(new Set([0.005]));
    expect(new Set(rates.filter((_, i) => shrinks[i] === 1.1))).toEqual(new Set([-0.005]));
    expect(Math.max(...rates.map(Math.abs))).toBe(0.05);
    expect(Math.max(...all('velocities', [X_OFFSET, Y_OFFSET]).map(Math.abs))).toBe(0.5);
    const fast = walkers.filter(({ velocities }) => Math.abs(velocities[0]) > V);
    const brakes = fast.map(({ velocities, accelerations }) => accelerations[0] * Math.sign(velocities[0]));
    expect(new Set(brakes)).toEqual(new Set([-V / 1000]));
  },
);

test('with jerk, velocities change more smoothly', () => {
  const roughness = (jerk: boolean): number => {
    const rates = walked({ jerk }, 2000).map(({ velocities }) => velocities[X_OFFSET]);
    return mean(rates.slice(4).map((rate, i) => Math.abs(rate - 2 * rates[i + 3] + rates[i + 2])));
  };
  expect(roughness(true)).toBeLessThan(roughness(false) / 4);
});

test('with flips, some shrinks start negative and keep their sign', () => {
  const signsIn = (flips: boolean): string[] => {
    const all = walked({ flips, maps: 12 }, 300).map(({ values }) =>
      numbersOf(values).flatMap(({ a, b, d, e }) => [a, b, d, e].map((shrink) => (shrink < 0 ? '-' : '+'))),
    );
    return [...new Set(all.map((signs) => signs.join('')))];
  };
  expect(signsIn(false)).toEqual(['+'.repeat(48)]);
  expect(signsIn(true)).toEqual([expect.stringMatching(/^--\+\+.*\+{4}/)]);
});
