import type { Point } from '../ifs/affine.ts';

/** A point that can be dragged, by mouse, finger or arrow keys. It is never part of an exported frame. */
export interface Handle<Change> {
  /** Its spoken name, which also tells it from the others. */
  readonly label: string;
  /** In the plane of the scene's view. */
  readonly at: Point;
  readonly colour?: string;
  /** A character or two to show on it. */
  readonly mark?: string;
  /** What dragging it from `at` to this point changes. */
  move(to: Point): Change;
}
