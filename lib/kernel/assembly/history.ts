// A pixel is the mean colour of its first few points. Most points land on a pixel that is already full,
// so the counts have a small array of their own that stays in the cache, and the sums are touched rarely.

import { INKS, SPOTS } from './chaos-game';

/** The numbers in the batch of the points that found room. */
const KEPT = memory.data(2048 * 4 + 4, 16);

let counts: usize = 0;
let sums: usize = 0;
let room: u32 = 0;
let patience: i32 = 0;
let nowhere: u32 = 0;
/** How many points in a row have landed on full pixels. */
let run: i32 = 0;

/** `scratch` has room for 9 bytes a pixel, and one pixel more. */
export function beginHistory(scratch: usize, pixels: i32, perPixel: u32, giveUpAfter: i32): void {
  sums = scratch;
  counts = scratch + (<usize>pixels + 1) * 8;
  memory.fill(counts, 0, pixels);
  store<u8>(counts + pixels, perPixel);
  nowhere = pixels;
  room = perPixel;
  patience = giveUpAfter;
  run = 0;
}

/** Red, green and blue, 16 bits apart. */
@inline function spread(ink: u32): u64 {
  return <u64>i64x2.extract_lane(i16x8.extend_low_i8x16_u(i32x4.splat(ink)), 0);
}

/** Returns whether the picture is finished. */
export function tallyHistory(count: i32): bool {
  const base = counts;
  const full = room;
  let kept: usize = 0;
  for (let at: usize = 0; at < <usize>count * 4; at += 4) {
    store<u32>(kept, <u32>at, KEPT);
    kept += <usize>(<u32>load<u8>(base + load<u32>(at, SPOTS)) < full) << 2;
  }

  let last = -1 - run;
  for (let k: usize = 0; k < kept; k += 4) {
    const at = load<u32>(k, KEPT);
    const spot = load<u32>(at, SPOTS);
    const hits = <u32>load<u8>(base + spot);
    if (hits == full) continue;
    if (<i32>(at >> 2) - last > patience) return true;
    last = at >> 2;
    store<u8>(base + spot, hits + 1);
    // A first hit overwrites what an earlier frame left, which saves clearing the sums.
    const sum = sums + <usize>spot * 8;
    store<u64>(sum, select<u64>(load<u64>(sum), 0, hits) + spread(load<u32>(at, INKS)));
  }
  run = count - 1 - last;
  return run >= patience;
}

export function paintHistory(frame: usize, empty: u32): void {
  for (let spot: u32 = 0; spot < nowhere; spot++) {
    if ((spot & 3) == 0 && load<u32>(counts + spot) == 0) {
      v128.store(frame + <usize>spot * 4, i32x4.splat(empty));
      spot += 3;
      continue;
    }
    const hits = <u32>load<u8>(counts + spot);
    const sum = f32x4.convert_i32x4_s(v128.load_ext<u16>(sums + <usize>spot * 8));
    const mean = f32x4.add(f32x4.div(sum, f32x4.splat(<f32>hits)), f32x4.splat(0.5));
    const words = i16x8.narrow_i32x4_u(i32x4.trunc_sat_f32x4_s(mean), mean);
    const pixel = i32x4.extract_lane(i8x16.narrow_i16x8_u(words, words), 0) | 0xff000000;
    store<u32>(frame + <usize>spot * 4, select<u32>(pixel, empty, hits));
  }
}
