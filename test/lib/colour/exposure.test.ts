import { expect, test } from 'vitest';
import { Exposure } from '../../../lib/colour/exposure.ts';

function exposed(...frames: number[][]): number[] {
  const exposure = new Exposure(frames[0].length / 4);
  for (const frame of frames) exposure.add(Uint8Array.from(frame));
  return [...exposure.develop()];
}

test('a picture that stands still comes out as it went in', () => {
  const ramp = Array.from({ length: 256 }, (_, value) => [value, 255 - value, value >> 1, 255]).flat();
  for (const frames of [1, 3, 64]) expect(exposed(...new Array(frames).fill(ramp))).toEqual(ramp);
});

test('light is averaged: half and a quarter of white are sRGB 188 and 137', () => {
  const [white, black] = [255, 0].map((value) => [value, value, value, 255]);
  expect(exposed(white, black)).toEqual([188, 188, 188, 255]);
  expect(exposed(white, black, black, black)).toEqual([137, 137, 137, 255]);
});

test('a transparent moment thins a colour and does not darken it', () => {
  expect(exposed([200, 100, 50, 255], [9, 9, 9, 0])).toEqual([200, 100, 50, 128]);
  expect(exposed([9, 9, 9, 0])).toEqual([0, 0, 0, 0]);
});
