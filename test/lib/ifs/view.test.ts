import { expect, test } from 'vitest';
import { stretchView } from '../../../lib/ifs/view.ts';
import { apply, box, fitView } from '../../../lib/index.ts';

const SIZE = { width: 200, height: 100 };

test('a fitted view keeps proportions, centres the box and has y up', () => {
  const view = fitView(box(0, 2, 0, 2), SIZE, 0.1);
  expect(apply(view, [0, 0])).toEqual([60, 90]);
  expect(apply(view, [2, 2])).toEqual([140, 10]);
});

test('a line and a single point can be fitted', () => {
  expect(apply(fitView(box(0, 1, 3, 3), SIZE, 0), [1, 3])).toEqual([200, 50]);
  expect(apply(fitView(box(5, 5, 3, 3), SIZE), [5, 3])).toEqual([100, 50]);
});

test('a stretched view fills the frame and has y down', () => {
  const view = stretchView(box(-1, 1, 2, 4), SIZE);
  expect(apply(view, [-1, 2])).toEqual([0, 0]);
  expect(apply(view, [1, 4])).toEqual([200, 100]);
});
