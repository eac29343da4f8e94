import type { Size } from '../ifs/view.ts';
import type { Rgb } from './rgb.ts';

/** Video with half-size colour planes needs even sides. */
export function evenSize({ width, height }: Size): Size {
  return { width: width + (width % 2), height: height + (height % 2) };
}

/**
 * Opaque RGBA pixels as the three planes of I420, in BT.709's limited range, padded to an even size with
 * `ground`. Browsers would convert too, but each by a matrix of its own choosing.
 */
export function toI420(pixels: Uint8Array, size: Size, ground: Rgb): Uint8Array<ArrayBuffer> {
  const { width, height } = evenSize(size);
  const planes = new Uint8Array(1.5 * width * height);
  const quarter = (width * height) / 4;
  for (let top = 0, block = width * height; top < height; top += 2) {
    for (let left = 0; left < width; left += 2, block++) {
      let [reds, blues, lumas] = [0, 0, 0];
      for (let corner = 0; corner < 4; corner++) {
        const x = left + (corner & 1);
        const y = top + (corner >> 1);
        const inside = x < size.width && y < size.height;
        const at = 4 * (y * size.width + x);
        const red = inside ? pixels[at] : ground[0];
        const blue = inside ? pixels[at + 2] : ground[2];
        const luma = 0.2126 * red + 0.7152 * (inside ? pixels[at + 1] : ground[1]) + 0.0722 * blue;
        planes[y * width + x] = 16.5 + (219 / 255) * luma;
        reds += red;
        blues += blue;
        lumas += luma;
      }
      planes[block] = 128.5 + (224 / 255 / 4 / 1.8556) * (blues - lumas);
      planes[block + quarter] = 128.5 + (224 / 255 / 4 / 1.5748) * (reds - lumas);
    }
  }
  return planes;
}
