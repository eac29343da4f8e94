// In Chromium with no GPU: the gallery beside a plain p5 loop, and how smoothly it plays.

import type { AddressInfo } from 'node:net';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type p5 from 'p5';
import type { Page } from 'playwright-core';
import { buildGallery } from '../frames-export/build/gallery.ts';
import { findBrowser, launchBrowser } from '../frames-export/node/find-browser.ts';
import { serve } from '../frames-export/node/server.ts';
import { CATALOGUE } from '../lib/ifs/catalogue.ts';
import { missing, ROUNDS, row, type Bench, type Row } from './measure.ts';

type Open = (path: string) => Promise<Page>;

async function* inBrowser(
  { root }: Bench,
  work: string,
  trial: (open: Open) => AsyncIterable<Row>,
): AsyncIterable<Row> {
  if (!(await findBrowser())) return yield missing(work, 'Chrome, Chromium or Edge');
  const files = await buildGallery(root, []);
  files.set('p5.js', readFileSync(join(root, 'node_modules/p5/lib/p5.min.js')));
  // The empty translation keeps p5 from asking its CDN for one.
  files.set('p5.html', '<script src="p5.js"></script>').set('en-US.json', '{}');
  const server = await serve(async (name) => files.get(name), 0, '127.0.0.1');
  const browser = await launchBrowser();
  try {
    yield* trial(async (path) => {
      const page = await browser.newPage({ viewport: { width: 1920, height: 1080 }, locale: 'en-US' });
      await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/${path}`);
      return page;
    });
  } finally {
    await browser.close();
    server.close();
  }
}

/** Runs in the page. Returns the points drawn in a second, over ten frames after the first. */
function pointLoop(maps: typeof CATALOGUE.fern.maps): Promise<number> {
  const P5 = (window as unknown as { p5: typeof p5 }).p5;
  const [points, frames] = [50_000, 10];
  let [x, y, began] = [0, 0, 0];
  return new Promise((resolve) => {
    new P5((p) => {
      p.setup = () => void p.createCanvas(1280, 720);
      p.draw = () => {
        if (p.frameCount === 2) began = performance.now();
        if (p.frameCount === 2 + frames) {
          resolve((1000 * points * frames) / (performance.now() - began));
          return p.noLoop();
        }
        p.background(255);
        for (let i = 0; i < points; i++) {
          let roll = Math.random();
          const { a, b, c, d, e, f } = maps.find((map) => (roll -= map.weight ?? 0) < 0) ?? maps[1];
          [x, y] = [a * x + b * y + e, c * x + d * y + f];
          p.point(624 + 66 * x, 691 - 66 * y);
        }
      };
    });
  });
}

export function besideP5(bench: Bench): AsyncIterable<Row> {
  const work = 'Fern points on screen per second';
  return inBrowser(bench, work, async function* (open) {
    const gallery = await open('#/presets?preset=fern&size=720p');
    const ratios = [];
    for (let round = 0; round < ROUNDS; round++) {
      const plain = await open('p5.html');
      const theirs = await plain.evaluate(pointLoop, CATALOGUE.fern.maps);
      await plain.close();
      // From typing a number of points until the picture with all of them is on the canvas.
      const [points, began] = [2e8 + round, performance.now()];
      await gallery.getByRole('textbox', { name: 'points' }).fill(`${points}`);
      await gallery.waitForFunction(() => document.querySelector('.stage[data-state=exact]'));
      ratios.push((1000 * points) / (performance.now() - began) / theirs);
    }
    yield row(work, 'times as many as a p5 point() loop', ratios, { atLeast: 300 });
  });
}

/** Runs in the page, for five seconds: the frames shown in a second, and the main thread's longest task in ms. */
async function watch(slider: string | null): Promise<{ rate: number; longest: number }> {
  const seconds = 5;
  let [shown, longest] = [0, 0];
  new MutationObserver(() => shown++).observe(document.querySelector('.stage')!, {
    attributeFilter: ['data-frame'],
  });
  const input =
    slider === null ? null : document.querySelector<HTMLInputElement>(`[aria-label="${slider}"]`)!;
  // The browser reports only tasks of over 50 ms. The gaps between timers bound the shorter ones too.
  for (let [began, now, moved] = [performance.now(), performance.now(), 0]; now - began < 1000 * seconds;) {
    if (input && now - moved > 16) {
      moved = now;
      input.valueAsNumber =
        Number(input.min) + (Number(input.max) - Number(input.min)) * (0.5 + 0.4 * Math.sin(now / 300));
      input.dispatchEvent(new Event('input'));
    }
    await new Promise((resolve) => setTimeout(resolve, 4));
    longest = Math.max(longest, performance.now() - now);
    now = performance.now();
  }
  return { rate: shown / seconds, longest };
}

/** A link, the sketch's rate if it moves, and a slider. */
const PLAYED = [
  ['sierpinski-morph?', 30, 'to slider'],
  ['sierpinski-morph?guides=on&', 30, 'to slider'],
  ['random-walk?seed=1&', 15, 'speed slider'],
  ['lozi?frame=2200&', 30, 'C slider'],
  ['sin-cos?', 30, 'coef1 slider'],
  ['trails?', 30, 'drift slider'],
  ['presets?', 0, 'points slider'],
  ['tiny-fern?', 0, 'points slider'],
] as const;

export function smoothness(bench: Bench): AsyncIterable<Row> {
  return inBrowser(bench, 'The gallery at 720p', async function* (open) {
    const [rates, playing, sliding]: number[][] = [[], [], []];
    for (const [link, fps, slider] of PLAYED) {
      const page = await open(`#/${link}size=720p`);
      await page.waitForSelector('.stage[data-frame]');
      if (link.includes('frame=')) await page.keyboard.press(' ');
      if (fps > 0) {
        const { rate, longest } = await page.evaluate(watch, null);
        rates.push(rate / fps);
        playing.push(longest);
      }
      sliding.push((await page.evaluate(watch, slider)).longest);
      await page.close();
    }
    const work = 'The gallery at 720p';
    yield row(work, 'share of its own rate, the slowest sketch', [Math.min(...rates)], { atLeast: 0.97 });
    yield row(work, 'longest main-thread stall while playing, ms', [Math.max(...playing)], { atMost: 50 });
    yield row(work, 'longest stall while a slider moves, ms', [Math.max(...sliding)], { atMost: 50 });
  });
}
