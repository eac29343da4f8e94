import { expect, test } from 'vitest';
import { mapHistory, orbitPalette } from '../../../lib/index.ts';

test('the orbit palette is lozianim’s', () => {
  const colours = '128,255,255 255,255,0 255,0,0 255,128,0 0,255,0 0,255,255 255,128,255 0,0,255';
  expect(orbitPalette().colours.join(' ')).toBe(colours);
  expect(orbitPalette()).toMatchObject({ blend: 'weighted', cap: 3, share: 0.4 });
});

test('map history takes a pixel’s first 10 points, and finishes after 1,000 wasted in a row', () => {
  expect(mapHistory()).toMatchObject({ perPixel: 10, giveUpAfter: 1000 });
});

test('what the kernel has no room for is refused', () => {
  expect(() => orbitPalette({ colours: new Array(9).fill('red') })).toThrow(/1 to 8 colours, found 9/);
  expect(() => orbitPalette({ cap: 16 })).toThrow(/cap: .* 1 to 15/);
  expect(() => orbitPalette({ share: 0 })).toThrow(/share: /);
  expect(() => mapHistory([])).toThrow(/1 to 256 colours, found 0/);
});
