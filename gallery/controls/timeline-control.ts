import type { Timeline } from '../../lib/animation/timeline.ts';
import { writeTimeline } from '../../lib/formats/timeline.ts';
import { h, showValue } from '../dom.ts';
import type { MakeControl } from './control.ts';

export const timelineControl: MakeControl = ({ id, set }) => {
  const text: HTMLTextAreaElement = h('textarea', {
    id,
    class: 'wide',
    rows: 9,
    spellcheck: 'false',
    oninput: () => set(text.value),
  });
  return { element: text, show: (value) => showValue(text, writeTimeline(value as Timeline)) };
};
