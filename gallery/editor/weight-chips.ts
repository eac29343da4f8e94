import type { Weighting } from '../../lib/ifs/weights.ts';
import { chips } from './chips.ts';
import { withWeightsWritten } from './keyframe-edits.ts';
import type { Workbench } from './workbench.ts';

export function weightChips(bench: Workbench): HTMLElement {
  /** Maps that come with no weights go by area, even where `given` was asked for. */
  const inUse = (): Weighting =>
    bench.values.weights === 'given' && bench.keyframe.maps[0].weight === undefined
      ? 'area'
      : bench.values.weights;
  const choose = (weights: Weighting): void => {
    const keyframes = bench.keyframes.map((keyframe) =>
      weights === 'given' && keyframe.maps[0].weight === undefined
        ? withWeightsWritten(keyframe, inUse())
        : keyframe,
    );
    bench.arrange(keyframes, bench.current, { params: { weights } });
  };
  return chips(bench, 'Weights', { equal: 'equal', area: 'by area', given: 'typed' }, inUse, choose);
}
