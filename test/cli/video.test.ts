import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { findFfmpeg } from '../../frames-export/node/ffmpeg.ts';
import { colourError, readSound, readVideo, writeTone } from '../readers.ts';
import { cli, contentsOf, ok, scratch, startCli } from './run.ts';

const SWATCHES = [
  [224, 32, 32],
  [32, 192, 64],
  [32, 64, 224],
];
const posix = test.skipIf(process.platform === 'win32');

/** Twelve frames from number 310: three swatches, and a grey that counts. */
function writeSeries(folder) {
  mkdirSync(folder);
  for (let i = 0; i < 12; i++) {
    const png = new PNG({ width: 128, height: 32 });
    for (let at = 0; at < 128 * 32; at++)
      png.data.set([...(SWATCHES[(at % 128) >> 5] ?? [20 * i, 20 * i, 20 * i]), 255], 4 * at);
    writeFileSync(join(folder, `frame-00${310 + i}.png`), PNG.sync.write(png, { colorType: 2 }));
  }
}

const FFMPEGS = { found: {}, bundled: { FFMPEG: '', PATH: '' } };

test.each([
  ['mp4', 'found', /h264 \(High\).*yuv420p\(tv, bt709/],
  ['mp4', 'bundled', /h264 \(High\).*yuv420p\(tv, bt709/],
  ['webm', 'bundled', /vp9.*yuv420p\(tv, bt709/],
  ['gif', 'bundled', /gif/],
])(
  'frames from 310 make a %s with the %s ffmpeg, in order and in their colours',
  async (format, which, stream) => {
    const folder = scratch();
    const odd = `-my 'frames' 100%d é`;
    writeSeries(join(folder, odd));
    await ok(folder, ['video', '--fps', '10', '--', odd, `${odd}.${format}`], FFMPEGS[which]);
    const video = readVideo(join(folder, `${odd}.${format}`));
    expect(video).toMatchObject({ width: 128, height: 32, fps: 10, stream: expect.stringMatching(stream) });
    expect(video.frames).toHaveLength(12);
    video.frames.forEach((frame, i) => {
      const errors = [...SWATCHES, [20 * i, 20 * i, 20 * i]].map((colour, k) =>
        colourError(frame, 128, [32 * k + 16, 16], colour),
      );
      expect(Math.max(...errors)).toBeLessThanOrEqual(4);
    });
  },
);

test.each([
  ['mp4', 0.5, 'found'],
  ['mp4', 5, 'bundled'],
  ['webm', 0.5, 'bundled'],
])('the picture sets the length of an %s with %s s of sound', async (format, seconds, which) => {
  const folder = scratch();
  writeTone(join(folder, 'tone.wav'), seconds);
  await ok(
    folder,
    `export lozi --size 64x36 --frames 20 --fps 10 --video film.${format} --audio tone.wav`,
    FFMPEGS[which],
  );
  expect(readdirSync(folder).sort()).toEqual([`film.${format}`, 'tone.wav']);
  expect(readVideo(join(folder, `film.${format}`)).frames).toHaveLength(20);
  const sound = readSound(join(folder, `film.${format}`));
  expect(sound.seconds).toBeCloseTo(2, 1);
  expect(sound.peak(0.1, 0.4)).toBeGreaterThan(0.3);
  expect(sound.peak(1, 1.9) > 0.3).toBe(seconds > 2);
});

test.each(Object.keys(FFMPEGS))(
  'an odd size is padded, and a transparent picture goes on its ground (%s ffmpeg)',
  async (which) => {
    const folder = scratch();
    const { stderr } = await ok(folder, 'export presets --size 101x75 --video tree.mp4', FFMPEGS[which]);
    expect(stderr).toContain('101x75 is padded to 102x76');
    const { width, height, frames } = readVideo(join(folder, 'tree.mp4'));
    expect([width, height]).toEqual([102, 76]);
    for (const corner of [
      [0, 0],
      [101, 75],
    ])
      expect(colourError(frames[0], 102, corner, [0xfd, 0xfc, 0xf8])).toBeLessThanOrEqual(3);
    expect(Math.min(...frames[0])).toBeLessThan(100);
  },
);

test('a piped video, a resumed one and one assembled later are the same film', async () => {
  const folder = scratch();
  const args = 'export sierpinski-morph --size 64x64 --frames 10 --fps 12';
  await Promise.all([ok(folder, `${args} --video v/piped.mp4`), ok(folder, `${args} --range 2-6 --out f`)]);
  await ok(folder, `${args} --out f --video v/resumed.mp4`);
  await ok(folder, 'video f v/later.mp4');
  expect(new Set(Object.values(contentsOf(folder, 'v'))).size).toBe(1);
  expect(readVideo(join(folder, 'v/later.mp4')).fps).toBe(12);
});

test('a gap or a damaged frame is reported, and a video is replaced only by force', async () => {
  const folder = scratch();
  writeSeries(join(folder, 'f'));
  writeFileSync(join(folder, 'old.mp4'), 'mine');
  const refusal = async (args, reason) =>
    expect(await cli(folder, args)).toMatchObject({ status: 2, stderr: expect.stringContaining(reason) });
  await refusal('video f old.mp4', '--force');
  expect(readFileSync(join(folder, 'old.mp4'), 'utf8')).toBe('mine');
  await ok(folder, 'video f old.mp4 --force');
  writeFileSync(
    join(folder, 'f/frame-00311.png'),
    readFileSync(join(folder, 'f/frame-00311.png')).fill(255, 41, 60),
  );
  expect(await cli(folder, 'video f new.mp4')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('png'),
  });
  writeFileSync(join(folder, 'f/frame-00311.png'), 'half');
  await refusal('video f new.mp4', 'frame-00311.png is not a whole PNG');
  for (const index of [313, 315, 316]) rmSync(join(folder, `f/frame-00${index}.png`));
  await refusal('video f new.mp4', 'missing: 313, 315-316');
  expect(readdirSync(folder).sort()).toEqual(['f', 'old.mp4']);
});

posix('when ffmpeg fails, its reason is shown and the old video stays', async () => {
  const folder = scratch();
  writeFileSync(join(folder, 'film.mp4'), 'mine');
  writeFileSync(join(folder, 'ffmpeg'), `#!/bin/sh\nexec "${findFfmpeg()}" -no-such-option 1 "$@"\n`, {
    mode: 0o755,
  });
  const { status, stderr } = await cli(folder, 'export lozi --size 64x36 --video film.mp4 --force', {
    FFMPEG: join(folder, 'ffmpeg'),
  });
  expect(status).toBe(1);
  expect(stderr).toMatch(/ffmpeg could not make film.mp4: .*no-such-option/);
  expect(readdirSync(folder).sort()).toEqual(['ffmpeg', 'film.mp4']);
  expect(readFileSync(join(folder, 'film.mp4'), 'utf8')).toBe('mine');
});

posix.each([
  ['ffmpeg is killed', 1, 'ended by SIGKILL'],
  ['the export is stopped', 130, 'No video was written'],
])('when %s, no half-written video is left', async (_, status, reason) => {
  const folder = scratch();
  writeFileSync(join(folder, 'ffmpeg'), `#!/bin/sh\necho $$ > pid\nexec "${findFfmpeg()}" "$@"\n`, {
    mode: 0o755,
  });
  const run = startCli(folder, 'export lozi --size 64x36 --frames 999999 --video film.mp4', {
    FFMPEG: join(folder, 'ffmpeg'),
  });
  await expect.poll(() => readdirSync(folder).some((name) => name.endsWith('-tmp'))).toBe(true);
  if (status === 1) process.kill(Number(readFileSync(join(folder, 'pid'), 'utf8')), 'SIGKILL');
  else run.child.kill('SIGINT');
  expect(await run.ended).toMatchObject({ status, stderr: expect.stringContaining(reason) });
  expect(readdirSync(folder).sort()).toEqual(['ffmpeg', 'pid']);
});
