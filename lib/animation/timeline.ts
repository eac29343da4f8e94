import { sum } from '../maths/sum.ts';
import type { Playhead } from './progress.ts';

/** Two coefficients, each moving in a straight line. A segment stops one step short of its end values. */
export type Segment = readonly [steps: number, from1: number, to1: number, from2: number, to2: number];

export type Timeline = readonly Segment[];

export function timelineLength(timeline: Timeline): number {
  return sum(timeline.map(([steps]) => steps));
}

/** The two coefficients at a frame. A movie of another length than the timeline's is spread over it. */
export function timelineAt(timeline: Timeline, { index, count }: Playhead): [number, number] {
  let step = count > 1 ? (index * (timelineLength(timeline) - 1)) / (count - 1) : 0;
  let line = 0;
  while (line < timeline.length - 1 && step >= timeline[line][0]) step -= timeline[line++][0];
  const [steps, from1, to1, from2, to2] = timeline[line];
  return [from1 + (step * (to1 - from1)) / steps, from2 + (step * (to2 - from2)) / steps];
}
