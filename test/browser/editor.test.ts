import { describe, expect, test } from 'vitest';
import { cell, drag, eventually, named, onScreen, tableOf, TRIANGLE, typeInto } from './editing.ts';
import { PHONE, rested, seriousFaults, stagePixels, useGallery } from './visit.ts';

const visit = useGallery();

const START = [
  [0.5, 0, 0, 0.5, 0, 0],
  [0.5, 0, 0, 0.5, 0.5, 0],
  [0.5, 0, 0, 0.5, 0, 0.5],
];

/** Whether any pixel near a point of the plane is brighter than the ground. */
function isInked({ data }: { data: Buffer }, x: number, y: number): boolean {
  const at = 4 * (720 * Math.round(540 - 360 * y) + Math.round(180 + 360 * x));
  return [-2, -1, 0, 1, 2].some((row) =>
    data.subarray(at + 2880 * row - 8, at + 2880 * row + 12).some((value, i) => i % 4 < 3 && value > 60),
  );
}

describe('dragging', () => {
  test('a map snaps to a corner, the picture follows, and one undo takes it all back', async () => {
    const page = await visit(TRIANGLE);
    const before = await stagePixels(page);
    await drag(page, [0.25, 0.75], [0.765, 0.74]);
    expect((await tableOf(page))[2]).toEqual([0.5, 0, 0, 0.5, 0.5, 0.5]);
    const after = await stagePixels(page);
    expect([isInked(before, 0, 1), isInked(before, 1, 1)]).toEqual([true, false]);
    expect([isInked(after, 0, 1), isInked(after, 1, 1)]).toEqual([false, true]);

    await page.keyboard.press('Control+z');
    expect((await stagePixels(page)).data.equals(before.data)).toBe(true);
    expect(await named(page, 'Undo').isDisabled()).toBe(true);
    await named(page, 'Redo').click();
    expect((await tableOf(page))[2][4]).toBe(0.5);

    await named(page, 'Snap').click();
    await drag(page, [0.6, 0.6], [0.62, 0.6]);
    expect((await tableOf(page))[2][4]).toBeCloseTo(0.52, 2);
  });

  test('handles turn, shear and flip a map', async () => {
    const page = await visit(TRIANGLE);
    await rested(page);
    const linearPart = async (): Promise<number[]> => (await tableOf(page))[0].slice(0, 4);
    await drag(page, [0.5, 0.5], [0, 0.5]);
    expect(await linearPart()).toEqual([0, -0.5, 0.5, 0]);
    await named(page, 'Undo').click();
    await drag(page, [0.5, 0.25], [0, 0.25]);
    expect(await linearPart()).toEqual([-0.5, 0, 0, 0.5]);
    await named(page, 'Undo').click();
    await drag(page, [0.25, 0.5], [0.5, 0.5]);
    expect(await linearPart()).toEqual([0.5, 0.5, 0, 0.5]);
  });

  test('the view holds still while the fern bends, until Fit', async () => {
    const page = await visit('#/editor');
    await rested(page);
    const other = (): Promise<number> =>
      named(page, 'Move map 3')
        .boundingBox()
        .then(({ x, y }) => Math.round(x + y));
    const before = await other();
    const { x, y } = await named(page, 'Move map 2').boundingBox();
    await page.mouse.move(x + 20, y + 20);
    await page.mouse.down();
    await page.mouse.move(x + 70, y - 10, { steps: 3 });
    await rested(page);
    expect(Math.abs((await other()) - before)).toBeLessThanOrEqual(1);
    await page.mouse.up();
    await named(page, 'Fit').click();
    expect(Math.abs((await other()) - before)).toBeGreaterThan(20);
  });

  test('the wheel zooms a millionfold on a corner, and the picture is as full as at first', async () => {
    const page = await visit(TRIANGLE.replace('0.5,0.5,2', '0,0,1'));
    const inked = async (): Promise<number> =>
      (await stagePixels(page)).data.filter((value, i) => i % 4 === 0 && value > 15).length;
    await named(page, 'Zoom in').click();
    const [before, middle] = [await inked(), await onScreen(page, 0.5, 0.5)];
    const wheel = { deltaY: -250, bubbles: true, cancelable: true };
    await page.$eval(
      '.stage canvas',
      (canvas, [{ x, y }, turn]) => {
        // A pointer's own event, whose place is not rounded to a pixel.
        const event = (): WheelEvent =>
          Object.defineProperties(new WheelEvent('wheel', turn), {
            clientX: { value: x },
            clientY: { value: y },
          });
        for (let i = 0; i < 19; i++) canvas.dispatchEvent(event());
      },
      [middle, wheel] as const,
    );
    expect(await page.textContent('.magnification')).toBe('×1,300,000');
    expect((await inked()) / before).toBeCloseTo(1, 1);
  });

  test('on a phone, a finger moves a map and two zoom, and nothing is wider than the screen', async () => {
    const page = await visit(TRIANGLE, { ...PHONE, colorScheme: 'dark' });
    await rested(page);
    const session = await page.context().newCDPSession(page);
    const stroke = async (...moments: [number, number][][]): Promise<void> => {
      const timestamp = Date.now() / 1000;
      for (const [i, fingers] of moments.entries()) {
        const touchPoints = await Promise.all(
          fingers.map(async (at, id) => ({ ...(await onScreen(page, ...at)), id })),
        );
        await session.send('Input.dispatchTouchEvent', {
          type: fingers.length > (moments[i - 1]?.length ?? 0) ? 'touchStart' : 'touchMove',
          timestamp,
          touchPoints,
        });
      }
      await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    };
    await stroke([[0.25, 0.75]], [[0.5, 0.75]], [[0.75, 0.75]]);
    await eventually(async () => (await tableOf(page))[2]).toEqual([0.5, 0, 0, 0.5, 0.5, 0.5]);
    // The first finger slips on an outline before the second lands.
    const spread = (by: number): [number, number][] => [
      [0.7 - by, 0.1],
      [1.1 + by, 0.1],
    ];
    await stroke([[0.55, 0.1]], [[0.7, 0.1]], spread(0), spread(0.1), spread(0.4));
    await eventually(() => page.textContent('.magnification')).toBe('×1.8');
    expect((await tableOf(page))[1]).toEqual(START[1]);
    await named(page, 'Undo').tap();
    // And this one slips on a handle.
    await stroke([[0.75, 0.25]], [[0.7, 0.1]], spread(0), spread(0.1), spread(0.2));
    await eventually(() => page.textContent('.magnification')).toBe('×1.2');
    expect((await tableOf(page))[1]).toEqual(START[1]);

    await page.$$eval('details', (folds) => folds.forEach((fold) => (fold.open = true)));
    await named(page, 'Add keyframe').tap();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(await seriousFaults(page)).toEqual([]);
  });
});

test('keys select, move, turn, flip, add, mute and remove, and each is undone', async () => {
  const page = await visit(TRIANGLE);
  await rested(page);
  await page.keyboard.press('2');
  for (let i = 0; i < 9; i++) await page.keyboard.press('ArrowUp');
  expect((await tableOf(page))[1][5]).toBeCloseTo(0.1, 2);
  for (const key of '1[[[[[[') await page.keyboard.press(key);
  expect((await tableOf(page))[0]).toEqual([0, -0.5, 0.5, 0, 0.5, 0]);
  for (const key of ['y', 'a', 'd', 'm', '2', 'Delete']) await page.keyboard.press(key);
  expect(await page.locator('.facts tbody tr').allTextContents()).toEqual([
    expect.stringContaining('flipped'),
    expect.stringContaining('%'),
    expect.stringContaining('%'),
    expect.stringContaining('never'),
  ]);
  for (let i = 0; i < 12; i++) await page.keyboard.press('Control+z');
  expect(await tableOf(page)).toEqual(START);
  expect(await named(page, 'Undo').isDisabled()).toBe(true);
});

describe('the table', () => {
  test('takes formulas in either form, and explains what it can’t read', async () => {
    const page = await visit(TRIANGLE);
    expect(await page.textContent('.dimension')).toContain('1.585');
    await typeInto(page, 'f of map 2', 'sqrt(3)/6');
    await cell(page, 'a of map 1').fill('alert(1)');
    await page.keyboard.press('Tab');
    expect(await page.textContent('.stack > .failure')).toMatch(/^Map 1, a: .*alert/);
    await page.keyboard.press('Escape');
    expect((await tableOf(page)).slice(0, 2)).toEqual([START[0], [0.5, 0, 0, 0.5, 0.5, 0.2887]]);

    await named(page, 'scale and angle').first().click();
    for (const axis of 'xy') {
      await typeInto(page, `scale ${axis} of map 1`, '1/3');
      await typeInto(page, `angle ${axis} of map 1`, '60°');
    }
    await named(page, 'a to f').first().click();
    expect((await tableOf(page))[0]).toEqual([0.1667, -0.2887, 0.2887, 0.1667, 0, 0]);

    await named(page, 'equal').click();
    await typeInto(page, 'weight of map 3', '2/3');
    expect(await named(page, 'typed').getAttribute('aria-pressed')).toBe('true');
    expect(await page.locator('.facts td:last-child').allTextContents()).toEqual(['25%', '25%', '50%']);
    expect(await seriousFaults(page)).toEqual([]);
  });

  test('a map that stretches is pointed out, and a diverging system keeps its last picture', async () => {
    const page = await visit(TRIANGLE);
    await rested(page);
    await typeInto(page, 'a of map 2', '40');
    expect(await page.textContent('.warning')).toContain('Map 2 doesn’t contract');
    await page.waitForSelector('.stage[data-state=failed]');
    expect(await page.textContent('.stage-failure')).toContain('diverges: map 2');
    const colours = await page.$eval(
      'canvas',
      (canvas) => new Set(canvas.getContext('2d').getImageData(0, 0, 720, 720).data).size,
    );
    expect(colours).toBeGreaterThan(9);
    await cell(page, 'a of map 2').press('Control+z');
    await rested(page);
    expect(await page.textContent('.warning')).toBe('');
  });
});
