import { coverage, type Coverage } from '../../lib/ifs/coverage.ts';
import { box, byMap, CATALOGUE, defineSketch, fitView, log, MAP_COLOURS, number } from '../../lib/index.ts';
import { pow, toggle, weigh, type Frame, type Point, type WeightedMap } from '../../lib/index.ts';
import { beside, board, BOARD, BOARD_PARAMS, figureAndPlot, viewIn } from '../drawing/board.ts';
import { chalkFor, dot, label, line } from '../drawing/chalk.ts';
import { outlineMaps } from '../drawing/outlines.ts';
import { plot, type Axes } from '../drawing/plot.ts';
import { fillCells } from '../drawing/swarm.ts';

const FERN = CATALOGUE.fern.maps;
const BOUNDS = box(-2.2, 2.7, 0, 10);
/** The race is run on large pixels, which show from the back of a room. */
const SCREEN = { window: BOUNDS, columns: 98, rows: 200 };
const [ORANGE, , GREEN] = MAP_COLOURS;

const AXES: Axes = {
  window: box(1, 5, 0, 8000),
  up: 'pixels covered',
  across: 'points',
  xTicks: [
    [2, '100'],
    [3, '1,000'],
    [4, '10,000'],
  ],
  yTicks: [
    [0, '0'],
    [4000, '4,000'],
    [8000, '8,000'],
  ],
};

/** On the left, map 2 has its share and the others split the rest. On the right, weights go by area. */
function runners(share: number): WeightedMap[][] {
  return [
    weigh(FERN.map((map, i) => ({ ...map, weight: i === 1 ? share : (1 - share) / 3 }))),
    weigh(FERN, 'area'),
  ];
}

/** From 10 points to 100,000, ten times as many in each quarter of the film. */
function race({ params, progress, seed }: Frame<{ share: number }>): { points: number[]; lanes: Coverage[] } {
  const points = Array.from({ length: 61 }, (_, i) => Math.round(pow(10, 1 + (4 * progress * i) / 60)));
  return { points, lanes: runners(params.share).map((maps) => coverage(maps, SCREEN, seed, points)) };
}

export default defineSketch({
  ...BOARD,
  title: 'Loaded dice',
  about:
    'Race two ferns that differ only in how often each map is chosen. The set is the same; the speed isn’t.',
  credit: 'The fern is Michael Barnsley’s.',
  frames: ({ race }) => (race ? 101 : 1),
  fps: 12,
  card: { order: 4, frame: 85, preset: 'cover' },
  params: {
    race: toggle(true, { about: 'Without it, one fern shows its four maps' }),
    share: number(0.25, {
      about: 'The weight of map 2 on the left. The others split the rest',
      min: 0,
      max: 1,
    }),
    ...BOARD_PARAMS,
  },
  presets: { cover: { ground: 'dark', thick: true } },

  picture(frame) {
    const view = fitView(BOUNDS, frame, 0.05);
    if (!frame.params.race)
      return board(frame, view, {}, { maps: FERN, colour: byMap(), points: 2 * frame.width * frame.height });
    const { points, lanes } = race(frame);
    const [left, right] = lanes.map(({ counts }) => counts.at(-1)!);
    return board(frame, view, { points: points.at(-1)!, left, right });
  },

  draw(p, frame, scene) {
    const { share, thick } = frame.params;
    const chalk = chalkFor(p, frame.params, scene.view);
    if (!frame.params.race) return outlineMaps(p, scene, { around: BOUNDS, thickness: thick ? 4 : 2.5 });
    const { points, lanes } = race(frame);
    const [track, below] = figureAndPlot(frame, 0.64);
    const graph = plot(chalk, below, AXES);
    const names = [share === 0.25 ? 'equal' : 'yours', 'by area'];
    beside(track, 0.5).forEach((pane, i) => {
      const { cells, counts } = lanes[i];
      const [lane, colour] = [{ ...chalk, view: viewIn(pane, BOUNDS, 0.025) }, i === 0 ? ORANGE : GREEN];
      fillCells(lane, SCREEN, cells, [colour]);
      label(lane, names[i], [-0.4, 9.5], { colour, bold: true, size: 32, offset: [-20, 0] });
      const curve = counts.map((count, k): Point => [log(points[k]) / Math.LN10, count]);
      line(graph, curve, colour, 5, { dashed: i === 0 });
      dot(graph, curve.at(-1)!, colour, 22);
    });
  },
});
