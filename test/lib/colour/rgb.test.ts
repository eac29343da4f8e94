import { expect, test } from 'vitest';
import { hex, pack, rgb } from '../../../lib/colour/rgb.ts';
import { unpack } from '../painting.ts';

test.each(['orange', ' Orange ', '#ffa500', '#FFA500', 'rgb(255 165 0)', 'rgb(255, 165, 0)'])(
  '%j is orange',
  (css) => {
    expect(rgb(css)).toEqual([255, 165, 0]);
  },
);

test('what is not an opaque colour is refused', () => {
  expect(() => rgb('ornage')).toThrow(/expected a colour.*"ornage"/);
  expect(() => rgb('#ff000080')).toThrow(/opaque/);
});

test('a packed colour lies in memory as red, green, blue, alpha', () => {
  expect([...new Uint8Array(Uint32Array.of(pack([1, 2, 3])).buffer)]).toEqual([1, 2, 3, 255]);
  expect(hex(unpack(pack([1, 160, 255])))).toBe('#01a0ff');
});
