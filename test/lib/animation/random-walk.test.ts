import { describe, expect, test } from 'vitest';
import { growHull } from '../../../lib/ifs/hull.ts';
import { centre } from '../../../lib/ifs/view.ts';
import { affine, apply, cos, fitView, randomWalk, sin } from '../../../lib/index.ts';
import type { AffineMap, WalkNumbers, WalkOptions } from '../../../lib/index.ts';
import { sheet } from '../painting.ts';

const USUAL: WalkOptions = {
  maps: 3,
  speed: 1,
  framing: 'follow',
  balance: true,
  flips: false,
  jerk: false,
  minShrink: null,
};

const turning = ({ t, a, b, c, d, e, f }: WalkNumbers): AffineMap =>
  affine(a * cos(t), -b * sin(t), d * sin(t), e * cos(t), c, f);

/** Each has a function of its own, and so begins with nothing remembered. */
function movie(seed: number, options: Partial<WalkOptions> = {}, [width, height] = [1280, 720]) {
  const toMap = (numbers: WalkNumbers): AffineMap => turning(numbers);
  const shotAt = (index: number, more = {}) =>
    randomWalk(sheet(width, height, { seed, index, ...more }), toMap, { ...USUAL, ...options });
  /** The attractor's left, top, right and bottom, as shares of the frame, from a finer hull than the walk's. */
  const placeAt = (index: number): number[] => {
    const { maps, view, margin } = shotAt(index);
    const { bounds, settled } = growHull(maps, { directions: 256, maxRounds: 5000, tolerance: 1e-6 });
    expect(settled).toBe(true);
    const toFrame = fitView(view, { width, height }, margin);
    const corners = [apply(toFrame, [bounds.xMin, bounds.yMax]), apply(toFrame, [bounds.xMax, bounds.yMin])];
    return corners.flatMap(([x, y]) => [x / width, y / height]);
  };
  return { shotAt, placeAt };
}

const every = (gap: number, end: number): number[] => Array.from({ length: end / gap }, (_, i) => i * gap);

describe.each(['follow', 'nudge'] as const)('with framing=%s', (framing) => {
  test('a frame is the same alone, in order, backwards, and in a movie of any length', () => {
    const frames = [0, 1, 31, 32, 33, 99.5, 100, 260];
    const alone = frames.map((index) => movie(5, { framing }).shotAt(index));
    const { shotAt } = movie(5, { framing });
    const played = every(0.5, 261).map((index) => shotAt(index, { count: 261 }));
    expect(frames.map((index) => played[2 * index])).toEqual(alone);
    expect(frames.toReversed().map((index) => shotAt(index, { count: 5000 }))).toEqual(alone.toReversed());
  });

  test.each<Partial<WalkOptions>>([
    {},
    { flips: true, balance: false },
    { jerk: true, speed: 0.4 },
    { maps: 2, speed: 3, minShrink: 0 },
    { maps: 12, flips: true, minShrink: 0.5 },
  ])('no frame is clipped, nor any moment in between: %j', (options) => {
    for (const seed of [1, 2]) {
      const { placeAt } = movie(seed, { framing, ...options }, seed === 1 ? [1280, 720] : [300, 500]);
      const edges = every(2.5, 200).flatMap(placeAt);
      expect(Math.max(...edges.map((edge) => Math.abs(edge - 0.5)))).toBeLessThan(0.495);
    }
  });

  test('a moment between two frames lies between them', () => {
    const { shotAt } = movie(3, { framing });
    const [before, moment, after] = [10, 10.25, 11].map((index) => shotAt(index).maps[0]);
    expect(moment.e).toBeCloseTo(0.75 * before.e + 0.25 * after.e, 10);
    expect(Math.abs(moment.a - 0.75 * before.a - 0.25 * after.a)).toBeLessThan(0.002);
    expect(moment).not.toEqual(before);
  });
});

test('walks that share a function do not share their frames', () => {
  const changes: Partial<WalkOptions>[] = [
    {},
    { maps: 4 },
    { speed: 2 },
    { framing: 'nudge' },
    { balance: false },
    { flips: true },
    { jerk: true },
    { minShrink: 0.45 },
  ];
  const cases = [1, 2].flatMap((seed) => changes.map((change) => ({ seed, change })));
  const shared = cases.map(({ seed, change }) =>
    randomWalk(sheet(1280, 720, { seed, index: 3 }), turning, { ...USUAL, ...change }),
  );
  expect(shared).toEqual(cases.map(({ seed, change }) => movie(seed, change).shotAt(3)));
  expect(new Set(shared.map((shot) => JSON.stringify(shot))).size).toBe(cases.length);
});

test('the attractor spans over half the frame in 9 frames of 10', () => {
  const places = [1, 2, 3, 4].flatMap((seed) => every(10, 2000).map(movie(seed).placeAt));
  const large = places.filter(([left, top, right, bottom]) => Math.max(right - left, bottom - top) > 0.5);
  expect(large.length / places.length).toBeGreaterThan(0.9);
});

test('the camera glides: from one frame to the next, its pace changes by little', () => {
  const { shotAt } = movie(6);
  const views = every(1, 1500).map((index) => shotAt(index).view);
  const heights = views.map(({ yMin, yMax }) => yMax - yMin);
  const lurches = views.slice(2).flatMap((_, i) => {
    const bend = (read: (at: number) => number): number => Math.abs(read(i) - 2 * read(i + 1) + read(i + 2));
    const pans = [0, 1].map((axis) => bend((at) => centre(views[at])[axis]) / heights[i + 1]);
    return [...pans, bend((at) => Math.log(heights[at]))];
  });
  expect(Math.max(...lurches)).toBeLessThan(0.06);
});

test('a late frame that the camera follows needs only its neighbours’ maps', () => {
  let made = 0;
  randomWalk(sheet(16, 9, { index: 4999 }), (numbers) => (made++, turning(numbers)), USUAL);
  expect(made).toBeLessThan(3 * 40);
});

test('the smallest shrink is 0.2, or 0.1 for many maps', () => {
  const smallest = (maps: number): number => {
    let least = Infinity;
    const watching = (numbers: WalkNumbers): AffineMap => (
      (least = Math.min(least, numbers.a)),
      turning(numbers)
    );
    for (const index of every(30, 600)) randomWalk(sheet(16, 9, { index }), watching, { ...USUAL, maps });
    return least;
  };
  expect([3, 12].map(smallest)).toEqual([0.2, 0.1]);
});

test.each([{ speed: 0 }, { maps: 1 }, { minShrink: 1 }])('%j is refused by name', (options) => {
  expect(() => movie(1, options).shotAt(0)).toThrow(`${Object.keys(options)[0]}: expected`);
});
