import { affine, similarity, type AffineMap } from './affine.ts';
import { weigh } from './weights.ts';

export interface CatalogueEntry {
  readonly maps: readonly AffineMap[];
  /** Of the busiest pixel. */
  readonly colour1: string;
  /** Of a pixel that is hit once. */
  readonly colour2: string;
}

function entry(colour1: string, colour2: string, maps: AffineMap[]): CatalogueEntry {
  return { maps: weigh(maps, maps[0].weight === undefined ? 'equal' : 'given'), colour1, colour2 };
}

/** For a system that comes with no colours of its own. Both show on a light ground and on a dark one. */
export const DEFAULT_COLOURS = { colour1: '#f08c00', colour2: '#b5306b' } as const;

const THIRD = 1 / 3;

/** Well-known systems, each with its weights and a pair of colours. */
// prettier-ignore
export const CATALOGUE = {
  tree: entry('#17020a', '#3aad4b', [
    affine( 0.195, -0.488,  0.344,  0.443, 0.4431, 0.2453),
    affine( 0.462,  0.414, -0.252,  0.361, 0.2511, 0.5692),
    affine(-0.058, -0.07,   0.453, -0.111, 0.5976, 0.0969),
    affine(-0.035,  0.07,  -0.469, -0.022, 0.4884, 0.5069),
    affine(-0.637,  0,      0,      0.501, 0.8562, 0.2513),
  ]),
  snowflake: entry('#e1ffff', '#001d1e', [
    affine(0.75, 0,    0,   0.75, 0.125, 0.125),
    affine(0.5,  0.5, -0.5, 0.5,  0,     0.5),
    affine(0.25, 0,    0,   0.25, 0,     0.75),
    affine(0.25, 0,    0,   0.25, 0.75,  0.75),
    affine(0.25, 0,    0,   0.25, 0,     0),
    affine(0.25, 0,    0,   0.25, 0.75,  0),
  ]),
  weed: entry('#020200', '#9abd28', [
    affine(0.5,   0,    0,   0.75, 0.2, 0),
    affine(0.25,  0.1, -0.2, 0.3,  0.2, 0.5),
    affine(0.25, -0.1,  0.2, 0.3,  0.5, 0.4),
    affine(0.2,   0,    0,   0.3,  0.4, 0.55),
  ]),
  'pine-tree': entry('#03020a', '#3aad4b', [
    affine(0.25,  0,    0,    0.9,  0.375, 0),
    affine(0.65,  0,    0,    0.75, 0.175, 0.25),
    affine(0,    -0.5,  0.25, 0,    0.5,   0.2),
    affine(0,     0.5, -0.25, 0,    0.5,   0.45),
  ]),
  weird: entry('#d77a7e', '#000208', [
    affine( 0.5, 0.557, -0.357, 0.1, 0.0951, 0.5893),
    affine( 0.1, 0.157, -0.557, 0.4, 0.4413, 0.5893),
    affine(-0.2, 0.257, -0.547, 0.3, 0.2313, 0.5893),
    affine( 0.7, 0.517, -0.547, 0.4, 0.0952, 0.9893),
  ]),
  fern: entry('#0b3d1e', '#3f9b3a', [
    affine( 0,     0,     0,    0.16, 0, 0,    0.01),
    affine( 0.85,  0.04, -0.04, 0.85, 0, 1.6,  0.85),
    affine( 0.2,  -0.26,  0.23, 0.22, 0, 1.6,  0.07),
    affine(-0.15,  0.28,  0.26, 0.24, 0, 0.44, 0.07),
  ]),
  maple: entry('#6b0f12', '#e8702a', [
    affine(0.14,  0.01,  0,    0.51, -0.08, -1.31, 0.1),
    affine(0.43,  0.52, -0.45, 0.5,   1.49, -0.75, 0.35),
    affine(0.45, -0.49,  0.47, 0.47, -1.62, -0.74, 0.35),
    affine(0.49,  0,     0,    0.51,  0.02,  1.62, 0.2),
  ]),
  dragon: entry('#3d0a4f', '#c8305e', [
    affine( 0.5, -0.5, 0.5,  0.5, 0, 0),
    affine(-0.5, -0.5, 0.5, -0.5, 1, 0),
  ]),
  levy: entry('#0a2463', '#2389c4', [
    affine(0.5, -0.5,  0.5, 0.5, 0,   0),
    affine(0.5,  0.5, -0.5, 0.5, 0.5, 0.5),
  ]),
  sierpinski: entry('#7a2a05', '#ee8416', [
    affine(0.5, 0, 0, 0.5, 0, 0),
    affine(0.5, 0, 0, 0.5, 1, 0),
    affine(0.5, 0, 0, 0.5, 0, 1),
  ]),
  koch: entry('#123a7a', '#4aa3df', [
    similarity(THIRD,   0, 0,     0),
    similarity(THIRD,  60, THIRD, 0),
    similarity(THIRD, -60, 1 / 2, Math.sqrt(3) / 6),
    similarity(THIRD,   0, 2 / 3, 0),
  ]),
  carpet: entry('#4a1020', '#b5452f',
    [0, 1, 2, 3, 5, 6, 7, 8].map((cell) => similarity(THIRD, 0, (cell % 3) / 3, Math.floor(cell / 3) / 3)),
  ),
  spiral: entry('#e0a100', '#14606b', [
    affine(0.87, -0.35, 0.35, 0.87, 0, 0, 0.92),
    affine(0.2,   0,    0,    0.2,  1, 0, 0.08),
  ]),
} as const satisfies Record<string, CatalogueEntry>;
