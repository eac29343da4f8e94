import { timelineLength, type Segment, type Timeline } from '../animation/timeline.ts';
import { at, InputError } from '../input-error.ts';
import { grouped, LIMITS } from '../limits.ts';
import { readNumber } from './number.ts';
import { linesOf } from './text.ts';

export function readTimeline(
  text: string,
  names: readonly [string, string] = ['coefficient 1', 'coefficient 2'],
): Timeline {
  const columns = ['steps', ...names.flatMap((name) => [`${name} from`, `${name} to`])].join(', ');
  const timeline = linesOf(text).flatMap((line, i) =>
    at(`line ${i + 1}`, (): Segment[] => {
      const numbers = (line.split('#')[0].match(/[^\s,;]+/g) ?? []).map(readNumber);
      if (numbers.length === 0) return [];
      if (numbers.length !== 5)
        throw new InputError(`expected 5 numbers (${columns}), found ${numbers.length}`);
      const [steps, from1, to1, from2, to2] = numbers;
      if (!Number.isInteger(steps) || steps < 1) {
        throw new InputError(`steps must be a positive whole number, found ${steps}`);
      }
      return [[steps, from1, to1, from2, to2]];
    }),
  );
  if (timeline.length === 0) throw new InputError(`expected lines of 5 numbers (${columns}), found none`);
  if (timelineLength(timeline) > LIMITS.frames) {
    throw new InputError(`a movie has at most ${grouped(LIMITS.frames)} frames`);
  }
  return timeline;
}

/** One segment a line. Each number has the fewest digits that read back as the same number. */
export function writeTimeline(timeline: Timeline): string {
  return timeline.map((segment) => `${segment.join(' ')}\n`).join('');
}
