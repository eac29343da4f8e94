import { pow } from '../maths/exponential.ts';

/** The light that each sRGB value stands for, from 0 to 1. */
function linearLight(): Float64Array {
  return Float64Array.from({ length: 256 }, (_, value) =>
    value <= 10 ? value / 255 / 12.92 : pow((value / 255 + 0.055) / 1.055, 2.4),
  );
}

const STEPS = 16_383;

/** For each of many levels of light, the nearest sRGB value. */
function nearestValues(light: Float64Array): Uint8Array {
  let value = 0;
  return Uint8Array.from({ length: STEPS + 1 }, (_, level) => {
    while (value < 255 && 2 * (level / STEPS) > light[value] + light[value + 1]) value++;
    return value;
  });
}

/** Averages RGBA frames as a camera's open shutter would: by their light, not by their sRGB values. */
export class Exposure {
  readonly #light = linearLight();
  readonly #sums: Float32Array;
  #frames = 0;

  constructor(pixels: number) {
    this.#sums = new Float32Array(4 * pixels);
  }

  add(pixels: Uint8Array): void {
    const [sums, light] = [this.#sums, this.#light];
    for (let at = 0; at < sums.length; at += 4) {
      const alpha = pixels[at + 3];
      sums[at] += alpha * light[pixels[at]];
      sums[at + 1] += alpha * light[pixels[at + 1]];
      sums[at + 2] += alpha * light[pixels[at + 2]];
      sums[at + 3] += alpha;
    }
    this.#frames++;
  }

  develop(): Uint8Array<ArrayBuffer> {
    const [sums, values] = [this.#sums, nearestValues(this.#light)];
    const pixels = new Uint8Array(sums.length);
    for (let at = 0; at < sums.length; at += 4) {
      if (sums[at + 3] === 0) continue;
      const scale = STEPS / sums[at + 3];
      for (let i = at; i < at + 3; i++) pixels[i] = values[Math.min(STEPS, Math.round(sums[i] * scale))];
      pixels[at + 3] = Math.round(sums[at + 3] / this.#frames);
    }
    return pixels;
  }
}
