// A plain p5 sketch, to copy as a start. It has no `picture`: p5 draws all of it.

import { defineSketch, number } from '../lib/index.ts';

let x = 0;
let y = 0;

export default defineSketch({
  title: 'Trails',
  about:
    'One point hops by Peter de Jong’s rule, a few hundred times a frame, while the old marks slowly fade. ' +
    'It is written in plain p5, and each frame is painted over the one before.',
  formula: ["x' = \\sin(ay) - \\cos(bx)", "y' = \\sin(cx) - \\cos(dy)"],
  credit: 'The map is Peter de Jong’s (1987).',
  size: [720, 720],
  frames: 600,
  background: '#000814',
  trails: true,
  card: { order: 7, frame: 50 },
  params: {
    drift: number(0.02, { about: 'How much a changes in a second', min: -1, max: 1, slider: [0, 0.2] }),
  },

  setup(p) {
    [x, y] = [0, 0];
    p.noStroke();
  },

  draw(p, frame) {
    p.background(0, 8, 20, 6);
    const a = 1.4 + (frame.params.drift * p.millis()) / 1000;
    const size = Math.min(p.width, p.height);
    p.translate(p.width / 2, p.height / 2);
    p.fill(255, 150 + 80 * p.sin(p.frameCount / 20), 120, 200);
    for (let hop = 0; hop < 600; hop++) {
      [x, y] = [p.sin(a * y) - p.cos(-2.3 * x), p.sin(2.4 * x) - p.cos(-2.1 * y)];
      p.circle((x * size) / 4.4, (y * size) / 4.4, size / 300);
    }
  },
});
