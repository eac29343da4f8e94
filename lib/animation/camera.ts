// A camera that follows a moving box. It looks as far ahead as behind, so it neither lags nor clips.

import type { Point } from '../ifs/affine.ts';
import { box, centre, type Bounds } from '../ifs/view.ts';
import { exp, log } from '../maths/exponential.ts';
import { lerp } from '../maths/interpolation.ts';
import { mean } from '../maths/sum.ts';

export interface Camera {
  /** Of any frame, whole or not, from 0 on. */
  boundsAt(index: number): Bounds;
  /** How many frames each way it smooths over. It reads the bounds of three times as many. */
  readonly reach: number;
  /** The frame's width over its height. */
  readonly aspect: number;
}

/** Sums up each stretch of 2 · reach + 1 values, so the result is `reach` shorter at each end. */
function slide(values: readonly number[], reach: number, sumUp: (stretch: number[]) => number): number[] {
  return values.slice(2 * reach).map((_, i) => sumUp(values.slice(i, i + 2 * reach + 1)));
}

/** Half the height of the smallest view about a point that holds a box. */
function sizeNeeded({ xMin, xMax, yMin, yMax }: Bounds, [x, y]: Point, aspect: number): number {
  return Math.max((x - xMin) / aspect, (xMax - x) / aspect, y - yMin, yMax - y);
}

/** The centre and the size at a whole frame. Before the movie begins, the box stands as in frame 0. */
function aim({ boundsAt, reach, aspect }: Camera, index: number): number[] {
  const boxes = Array.from({ length: 6 * reach + 1 }, (_, i) => boundsAt(Math.max(0, index - 3 * reach + i)));
  const [xs, ys] = [0, 1].map((axis) =>
    slide(
      boxes.map((bounds) => centre(bounds)[axis]),
      reach,
      mean,
    ),
  );
  const needed = xs.map((x, i) => sizeNeeded(boxes[reach + i], [x, ys[i]], aspect));
  // Each of these maxima takes in this frame, and so no mean of them is too small for it.
  const sizes = slide(needed, reach, (stretch) => Math.max(...stretch));
  return [xs[2 * reach], ys[2 * reach], exp(mean(sizes.map(log)))];
}

/** What the camera sees: a box of the frame's shape that holds the bounds at `index`. */
export function cameraView(camera: Camera, index: number): Bounds {
  const whole = Math.floor(index);
  const before = aim(camera, whole);
  const after = index === whole ? before : aim(camera, whole + 1);
  const [x, y, smoothed] = before.map((from, i) => lerp(from, after[i], index - whole));
  // Between two frames, the box can be larger than at either.
  const size = Math.max(smoothed, sizeNeeded(camera.boundsAt(index), [x, y], camera.aspect));
  return box(x - size * camera.aspect, x + size * camera.aspect, y - size, y + size);
}
