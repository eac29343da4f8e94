import { readdirSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { exportedFrame, ok, readPng, scratch } from './run.ts';

const still = (sketch, ...values) =>
  exportedFrame(sketch, '--size', '96x54', ...values.flatMap((value) => ['--set', value]));
const SIZE = '-width 96 -height 54';

test('one step overwrites image.png, and writes nothing else', async () => {
  const folder = scratch();
  writeFileSync(join(folder, 'image.png'), 'old');
  await ok(folder, `lozianim ${SIZE} -steps 0 -threads 0`);
  expect(readdirSync(folder)).toEqual(['image.png']);
  expect(readPng(folder, 'image.png').data).toEqual((await still('lozi', 'B=-1', 'C=0.5')).data);
});

test.each([
  ['lozianim -mix', 'lozi', ['B=-1', 'C=0.875', 'blend=mix']],
  ['fracanim -coef2 -0.5', 'sin-cos', ['coef1=1.75', 'coef2=0.25']],
])('a series from %s stops short of its end values', async (command, sketch, last) => {
  const folder = scratch();
  await ok(folder, `${command} ${SIZE} -steps 4 -outfolder new/place -threads max`);
  expect(readdirSync(join(folder, 'new/place')).sort()).toEqual([0, 1, 2, 3].map((i) => `image0000${i}.png`));
  expect(readPng(folder, 'new/place/image00003.png').data).toEqual((await still(sketch, ...last)).data);
});

test('-coefin overrides the steps, and numbers even one image', async () => {
  const folder = scratch();
  writeFileSync(join(folder, 'one.txt'), '1 -0.9 0 0.4 0\n');
  await ok(folder, `lozianim ${SIZE} -steps 7 -coefin one.txt -outfolder f`);
  expect(readdirSync(join(folder, 'f'))).toEqual(['image00000.png']);
  expect(readPng(folder, 'f/image00000.png').data).toEqual((await still('lozi', 'B=-0.9', 'C=0.4')).data);
});

test('-help tells the number of cores', async () => {
  expect((await ok(scratch(), 'fracanim -help')).stdout).toContain(`${availableParallelism()} cores`);
});
