import { hex, rgb } from '../../lib/colour/rgb.ts';
import { addressAt, addressColour, pieceAt } from '../../lib/ifs/address.ts';
import { invert } from '../../lib/ifs/affine.ts';
import { copiesOf } from '../../lib/ifs/copies.ts';
import { apply, box, choice, compose, count, defineSketch, fitView, MAP_COLOURS } from '../../lib/index.ts';
import type { Point } from '../../lib/index.ts';
import { digits, point, rounded } from '../../lib/sketch/plane-params.ts';
import { board, BOARD, BOARD_PARAMS } from '../drawing/board.ts';
import { arrow, chalkFor, dot, label, line, numbered, veil, type Chalk } from '../drawing/chalk.ts';
import { fillCopies } from '../drawing/swarm.ts';
import {
  digitsOf,
  GASKET,
  gasketPieces,
  indicesOf,
  inTriangle,
  MIDDLE,
  TRIANGLE,
} from './subjects/gasket.ts';

const LIGHTS = ['red', 'lime', 'blue'].map(rgb);

/** The point starts in the middle, and is moved by each map in turn. */
function steered(moves: string): Point[] {
  return indicesOf(moves).reduce((orbit, i) => [...orbit, apply(GASKET[i], orbit.at(-1)!)], [MIDDLE]);
}

function outlinePiece(chalk: Chalk, address: number[], weight: number): void {
  const view = compose(chalk.view, pieceAt(GASKET, address));
  line({ ...chalk, view }, TRIANGLE, chalk.ink, weight, { closed: true });
}

export default defineSketch({
  ...BOARD,
  title: 'Addresses',
  about: 'Every piece of the triangle has a name, and the name tells you how to get there.',
  card: { order: 5, preset: 'cover' },
  params: {
    task: choice(['read', 'steer', 'colour'], { about: 'Read an address, steer to one, or colour by it' }),
    probe: point([0.69, 0.27], { about: 'The place whose address is read' }),
    depth: count(2, { about: 'Digits in the address', max: 7 }),
    target: digits('12', 3, 7, { about: 'The address to steer into' }),
    moves: digits('', 3, 40, { about: 'The maps chosen so far' }),
    ...BOARD_PARAMS,
  },
  presets: { cover: { ground: 'dark', depth: 3, thick: true } },

  picture(frame) {
    const { probe, depth, moves, target } = frame.params;
    const address = addressAt(GASKET, MIDDLE, probe, depth);
    const [red, green, blue] = addressColour(address, LIGHTS);
    const within = (piece: number[], at: Point): number =>
      Number(inTriangle(apply(invert(pieceAt(GASKET, piece)), at)));
    const arrived = within(indicesOf(target), steered(moves).at(-1)!);
    const values = {
      address: Number(digitsOf(address)),
      onPiece: within(address, probe),
      arrived,
      red,
      green,
      blue,
    };
    return board(frame, fitView(box(-0.03, 1.03, -0.06, 0.93), frame), values);
  },

  draw(p, { params }, { view, values }) {
    const { task, depth } = params;
    const chalk = chalkFor(p, params, view);
    const address = indicesOf(task === 'steer' ? params.target : `${values.address}`);
    for (const piece of copiesOf(GASKET, task === 'colour' ? Math.max(depth, 6) : 6)) {
      const chosen = address.slice(0, 6).every((index, i) => index === piece.address[i]);
      const colour =
        task === 'colour'
          ? hex(addressColour(piece.address.slice(0, depth), LIGHTS))
          : veil(MAP_COLOURS[piece.address[0]], chosen || task === 'read' ? 1 : 0.5);
      fillCopies(chalk, [TRIANGLE], [piece.map], colour);
    }
    TRIANGLE.forEach((corner, i) => {
      const outside = apply(GASKET[i], corner).map((value, axis) => value + 0.05 * (value - MIDDLE[axis]));
      numbered(chalk, [outside[0], outside[1]], i + 1, task === 'colour' ? hex(LIGHTS[i]) : MAP_COLOURS[i]);
    });
    if (task === 'read') address.forEach((_, i) => outlinePiece(chalk, address.slice(0, i), 1.5));
    if (task !== 'colour') fillCopies(chalk, [TRIANGLE], [pieceAt(GASKET, address)], veil(chalk.ink, 0.22));
    outlinePiece(chalk, address, 4);

    if (task === 'read' && depth <= 3) {
      // Each name goes in the hole in the middle of its piece.
      gasketPieces(depth).forEach((map) => {
        const at = apply(map, MIDDLE);
        const name = digitsOf(addressAt(GASKET, MIDDLE, at, depth));
        if (depth < 3 || name === digitsOf(address))
          label(chalk, name, at, { size: [64, 36, 28][depth - 1], bold: true });
      });
    }
    if (task === 'steer') {
      const orbit = steered(params.moves).slice(-7);
      orbit
        .slice(1)
        .forEach((to, i) =>
          arrow(chalk, orbit[i], to, i === orbit.length - 2 ? chalk.ink : chalk.soft, 3, 10),
        );
      orbit.forEach((at, i) => dot(chalk, at, chalk.ink, i === orbit.length - 1 ? 22 : 12));
    }
  },

  handles: ({ params }) =>
    params.task === 'steer'
      ? []
      : [{ label: 'Pointer', mark: '+', at: params.probe, move: (to) => ({ probe: rounded(to) }) }],
});
