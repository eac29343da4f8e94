// A deep zoom. The attractor is the union of its images under every composition of maps, and only a few of
// those pieces meet a small window. Sending the ordinary game's points through them wastes almost none.

import { clamp } from '../maths/interpolation.ts';
import { sum } from '../maths/sum.ts';
import { hypot } from '../maths/trigonometry.ts';
import { compose, IDENTITY, type AffineMap } from './affine.ts';
import { centre, extent, type Bounds } from './view.ts';
import type { WeightedMap } from './weights.ts';

export interface Piece {
  readonly map: AffineMap;
  readonly weight: number;
  /** The maps that were composed, by index, from the outermost in. Empty for the whole attractor. */
  readonly address: number[];
}

/** A piece during the search. Lengths are measured in windows, and describe its image of the attractor's box. */
interface Candidate {
  readonly map: AffineMap;
  readonly parent: Candidate | null;
  readonly innermost: number;
  /** Its share of the game's points, times a factor common to all. */
  mass: number;
  readonly length: number;
  readonly width: number;
  readonly inside: boolean;
  /** The direction of its longer side, and where it lies along and across that. Each is in [−1, 1]. */
  readonly dx: number;
  readonly dy: number;
  readonly along: number;
  readonly across: number;
}

type Locate = (map: AffineMap, parent: Candidate | null, innermost: number, mass: number) => Candidate | null;

const MAX_PIECES = 4096;
/** How many pieces longer than the window are followed. Only overlapping ones come in such numbers. */
const MAX_LONG_PIECES = 512;
/** Above this count, flat pieces that lie on one another are merged. */
const MAX_SEGMENTS = 96;
/** Compositions tried in all. This and MAX_PASSES end the search when a map doesn't contract. */
const MAX_WORK = 200_000;
const MAX_PASSES = 4000;
const TRIMMING_PASSES = 8;
const TRIMMED_AT_ONCE = 96;
/** Pieces are split down to this length, and further while too many of their points miss the window. */
const SMALL = 1 / 8;
/** Less than a pixel. */
const HAIR = 1 / 8192;
/** The share of the points that is spread by size at most, so that no visible piece starves. */
const EVEN_SHARE = 0.3;

/** Makes the test of whether a piece meets the window: no side of either separates the two. */
function locator(attractor: Bounds, window: Bounds): Locate {
  const [boxX, boxY] = centre(attractor);
  const [windowX, windowY] = centre(window);
  const unit = extent(window);
  // Bounds are good to 0.1% of the attractor's size.
  const slack = extent(attractor) / 1000;
  const halfX = ((attractor.xMax - attractor.xMin) / 2 + slack) / unit;
  const halfY = ((attractor.yMax - attractor.yMin) / 2 + slack) / unit;
  const reachX = (window.xMax - window.xMin) / 2 / unit;
  const reachY = (window.yMax - window.yMin) / 2 / unit;
  return (map, parent, innermost, mass) => {
    const x = (map.a * boxX + map.b * boxY + map.e - windowX) / unit;
    const y = (map.c * boxX + map.d * boxY + map.f - windowY) / unit;
    const ux = map.a * halfX;
    const uy = map.c * halfX;
    const vx = map.b * halfY;
    const vy = map.d * halfY;
    const spanX = Math.abs(ux) + Math.abs(vx);
    const spanY = Math.abs(uy) + Math.abs(vy);
    const area = Math.abs(ux * vy - uy * vx);
    const meets =
      Math.abs(x) <= reachX + spanX &&
      Math.abs(y) <= reachY + spanY &&
      Math.abs(x * uy - y * ux) <= area + reachX * Math.abs(uy) + reachY * Math.abs(ux) &&
      Math.abs(x * vy - y * vx) <= area + reachX * Math.abs(vy) + reachY * Math.abs(vx);
    if (!meets || !(spanX + spanY < 1e100)) return null;
    const u = hypot(ux, uy);
    const v = hypot(vx, vy);
    const side = Math.max(u, v, Number.MIN_VALUE);
    const dx = u + v === 0 ? 1 : (u > v ? ux : vx) / side;
    const dy = (u > v ? uy : vy) / side;
    const length = 2 * Math.max(spanX, spanY);
    const width = (2 * area) / side;
    const inside = Math.abs(x) + spanX <= reachX && Math.abs(y) + spanY <= reachY;
    const along = (x * dx + y * dy) / (length + 1);
    const across = (x * dy - y * dx) / (width + 1);
    return { map, parent, innermost, mass, length, width, inside, dx, dy, along, across };
  };
}

/** Of pieces that lie alike, keeps the heaviest and gives it the mass of all. `steps` tell places apart. */
function merge(pieces: readonly Candidate[], steps: number, stepsAlong: number): Candidate[] {
  const kept = new Map<number, { piece: Candidate; mass: number }>();
  const digit = (value: number, count: number): number => Math.round((value + 1) * count);
  const base = 2 * steps + 1;
  for (const piece of pieces) {
    const { dx, dy, across, along, mass } = piece;
    const line = (digit(dx, steps) * base + digit(dy, steps)) * base + digit(across, steps);
    const key = line * base + digit(along, stepsAlong);
    const group = kept.get(key);
    if (!group) kept.set(key, { piece, mass });
    else {
      if (mass > group.piece.mass) group.piece = piece;
      group.mass += mass;
    }
  }
  return Array.from(kept.values(), ({ piece, mass }) => (mass === piece.mass ? piece : { ...piece, mass }));
}

/** Merging by place, not dropping by mass, keeps a faint piece that has a part of the window to itself. */
function thinned(pieces: Candidate[], limit: number): Candidate[] {
  if (pieces.length <= limit) return pieces;
  for (let steps = 64; pieces.length > 0.75 * limit; steps /= 2) pieces = merge(pieces, steps, steps);
  return pieces;
}

/** A flat map squeezes every piece under it onto one line, where their number would grow without end. */
function withSegmentsMerged(pieces: Candidate[]): Candidate[] {
  const isSegment = ({ width, length }: Candidate): boolean => width < HAIR * Math.min(1, length);
  const segments = pieces.filter(isSegment);
  if (segments.length <= MAX_SEGMENTS) return pieces;
  return pieces.filter((piece) => !isSegment(piece)).concat(merge(segments, 4096, 48));
}

function split(pieces: readonly Candidate[], maps: readonly WeightedMap[], locate: Locate): Candidate[] {
  const children: Candidate[] = [];
  for (const piece of pieces) {
    for (let i = 0; i < maps.length; i++) {
      if (maps[i].weight === 0) continue;
      const mass = Math.max(piece.mass * maps[i].weight, 1e-300);
      const child = locate(compose(piece.map, maps[i]), piece, i, mass);
      if (child) children.push(child);
    }
  }
  return children;
}

function totalMass(pieces: readonly Candidate[]): number {
  return pieces.reduce((total, piece) => total + piece.mass, 0);
}

/**
 * Overlapping pieces run out of room while they are still large, and those across the window's edge waste
 * their points. Their masses differ widely, so the room that is left goes to splitting the heaviest.
 */
function trimmed(pieces: Candidate[], maps: readonly WeightedMap[], locate: Locate): Candidate[] {
  const waste = ({ inside, mass, length }: Candidate): number =>
    inside || length < HAIR ? 0 : mass * length;
  for (let pass = 0; pass < TRIMMING_PASSES; pass++) {
    const count = Math.min(TRIMMED_AT_ONCE, Math.floor((MAX_PIECES - pieces.length) / maps.length));
    pieces.sort((p, q) => waste(q) - waste(p));
    const due = pieces.slice(0, count).filter((piece) => waste(piece) > 0);
    if (due.length === 0) break;
    pieces = pieces.slice(due.length).concat(split(due, maps, locate));
  }
  return pieces;
}

/** Splits the pieces longer than a limit that falls with each pass, so that all keep to about one size. */
function search(whole: Candidate, maps: readonly WeightedMap[], locate: Locate): Candidate[] {
  let pieces = [whole];
  let limit = whole.length;
  for (let pass = 0, work = 0; pass < MAX_PASSES && work < MAX_WORK; pass++) {
    limit = Math.max(0.8 * limit, HAIR);
    const wasteful =
      limit < SMALL && totalMass(pieces.filter(({ inside }) => inside)) < 0.6 * totalMass(pieces);
    const isDue = ({ length, inside }: Candidate): boolean =>
      length > (wasteful && !inside ? limit : Math.max(limit, SMALL));
    const due = pieces.filter(isDue);
    if (due.length === 0) {
      if (limit === HAIR || (limit < SMALL && !wasteful)) break;
      continue;
    }
    work += due.length * maps.length;
    const next = withSegmentsMerged(pieces.filter((piece) => !isDue(piece)).concat(split(due, maps, locate)));
    // Pieces that fit the window draw it well enough, and merging them would leave holes.
    if (next.length > MAX_PIECES && pieces.every(({ length }) => length <= 1)) {
      return trimmed(pieces, maps, locate);
    }
    const long = thinned(
      next.filter(({ length }) => length > 1),
      MAX_LONG_PIECES,
    );
    pieces = long.concat(
      thinned(
        next.filter(({ length }) => length <= 1),
        MAX_PIECES - long.length,
      ),
    );
    const total = totalMass(pieces);
    for (const piece of pieces) piece.mass /= total;
  }
  return pieces;
}

function normalised(values: readonly number[]): number[] {
  const total = sum(values);
  return values.map((value) => (total > 0 ? value / total : 1 / values.length));
}

/**
 * Each piece's true share of the points, but no less than its size deserves. Shares drift apart without
 * limit in a zoom: at a millionfold, the fern's stem outweighs the branch that leaves it 10⁹ times.
 */
function weightsOf(pieces: readonly Candidate[], magnification: number): number[] {
  // A piece that is still longer than the window would throw most of its points away.
  const seen = ({ length, width }: Candidate): number => 1 / Math.max(1, length) / Math.max(1, width);
  const shares = normalised(pieces.map((piece) => piece.mass * seen(piece)));
  const sizes = normalised(
    pieces.map(
      (piece) => Math.min(piece.length, SMALL) * (Math.min(piece.width, SMALL) + SMALL / 8) * seen(piece),
    ),
  );
  // It sets in gradually, so that a zoom begins with the ordinary picture.
  const even = EVEN_SHARE * clamp(1 - 2 / magnification, 0, 1);
  return normalised(shares.map((share, i) => Math.max(share, even * sizes[i])));
}

function addressOf(piece: Candidate): number[] {
  const address: number[] = [];
  for (let link = piece; link.parent; link = link.parent) address.push(link.innermost);
  return address.reverse();
}

/**
 * At most 4,096 pieces that fill a window, with weights that sum to 1; none if it shows nothing. To draw it,
 * play the ordinary game and show each point through the map of one piece, chosen by weight.
 */
export function piecesInView(maps: readonly WeightedMap[], attractor: Bounds, window: Bounds): Piece[] {
  const locate = locator(attractor, window);
  const whole = locate(IDENTITY, null, 0, 1);
  if (!whole) return [];
  const pieces = whole.inside ? [whole] : search(whole, maps, locate);
  const weights = weightsOf(pieces, extent(attractor) / extent(window));
  return pieces.map((piece, i) => ({ map: piece.map, weight: weights[i], address: addressOf(piece) }));
}
