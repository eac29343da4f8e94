// What people stored with the first release must open in every later one. Its walk is checked with the sketch.

import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readVideo } from '../readers.ts';
import { cli, fixture, logIn, ok, scratch } from './run.ts';

async function exported(name) {
  const folder = scratch();
  await ok(folder, ['export', fixture(name), '--out', '.', '--log', 'log']);
  return { ...JSON.parse(readFileSync(join(folder, 'frames.json'), 'utf8')), log: logIn(folder, 'log') };
}

test('its saved sketch opens whole', async () => {
  expect(await exported('saved-sketch.json')).toMatchObject({
    sketch: 'lozi',
    seed: 7,
    size: '64x36',
    fps: 24,
    params: { blend: 'mix', orbits: 20, steps: 1000 },
    log: [
      { B: -0.5, C: 0.5 },
      { B: -0.75, C: 0.375 },
    ],
  });
});

test('its link opens whole', async () => {
  expect(await exported('link.txt')).toMatchObject({
    sketch: 'presets',
    seed: 3,
    size: '48x48',
    params: { colour1: '#ff0000', colour2: '#3f9b3a' },
    log: [
      {
        points: 900,
        maps: [
          { e: 0, weight: 0.25 },
          { e: 1, weight: 0.75 },
        ],
      },
    ],
  });
});

test('its frames.json gives a video its rate, and is compared with a new export', async () => {
  const folder = scratch();
  await ok(folder, 'export sierpinski-morph --size 16x16 --frames 2 --out f');
  copyFileSync(fixture('frames.json'), join(folder, 'f/frames.json'));
  await ok(folder, 'video f film.mp4');
  expect(readVideo(join(folder, 'film.mp4')).fps).toBe(12);
  expect((await cli(folder, 'export sierpinski-morph --size 16x16 --frames 2 --out f')).stderr).toContain(
    'fps is "12" there and "30" here',
  );
});
