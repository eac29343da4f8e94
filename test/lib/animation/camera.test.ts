import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cameraView } from '../../../lib/animation/camera.ts';
import { centre } from '../../../lib/ifs/view.ts';
import { box, seededRandom, type Bounds } from '../../../lib/index.ts';

const around = (x: number, y: number, size: number): Bounds => box(x - size, x + size, y - size, y + size);
const viewOf = (boundsAt: (index: number) => Bounds, index: number, aspect = 2): Bounds =>
  cameraView({ boundsAt, reach: 2, aspect }, index);

test('the view has the frame’s shape, and fits a box that stands still', () => {
  expect(viewOf(() => around(5, 7, 1), 0)).toEqual(box(3, 7, 6, 8));
  expect(viewOf(() => around(5, 7, 1), 9, 0.5)).toEqual(box(4, 6, 5, 9));
});

test('the camera does not lag behind steady motion, even between frames', () => {
  expect(centre(viewOf((index) => around(index, -2 * index, 1), 20.25))).toEqual([20.25, -40.5]);
});

test('the camera backs away from a sudden large frame in equal ratios, and returns so', () => {
  const boundsAt = (index: number): Bounds => around(0, 0, index === 10 ? 32 : 1);
  const sizes = [5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15].map((index) => viewOf(boundsAt, index).yMax);
  expect(sizes).toEqual([1, 2, 4, 8, 16, 32, 16, 8, 4, 2, 1].map((size) => expect.closeTo(size, 10)));
});

test('however wildly a box moves, it is in view', () => {
  const check = fc.property(
    fc.nat(),
    fc.nat(80),
    fc.constantFrom(0.3, 1, 16 / 9),
    (seed, quarters, aspect) => {
      const boundsAt = (index: number): Bounds => {
        const random = seededRandom(seed + 4 * index);
        return around(50 * random(), 50 * random(), 100 ** random());
      };
      const [view, bounds] = [viewOf(boundsAt, quarters / 4, aspect), boundsAt(quarters / 4)];
      const gaps = [
        bounds.xMin - view.xMin,
        view.xMax - bounds.xMax,
        bounds.yMin - view.yMin,
        view.yMax - bounds.yMax,
      ];
      expect(Math.min(...gaps)).toBeGreaterThan(-1e-9);
    },
  );
  fc.assert(check, { seed: 1, numRuns: 300 });
});
