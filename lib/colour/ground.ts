import type { Rgb } from './rgb.ts';

/** Lays RGBA pixels on a ground, in place, so that all of them are opaque. */
export function putOnGround(pixels: Uint8Array, ground: Rgb): void {
  for (let at = 0; at < pixels.length; at += 4) {
    const alpha = pixels[at + 3];
    if (alpha === 255) continue;
    for (let i = 0; i < 3; i++)
      pixels[at + i] = (pixels[at + i] * alpha + ground[i] * (255 - alpha) + 127) / 255;
    pixels[at + 3] = 255;
  }
}
