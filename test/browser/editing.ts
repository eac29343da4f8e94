// Reading and working the editor's page as a visitor does.

import type { Locator, Page } from 'playwright-core';
import { expect } from 'vitest';

/** The triangle in the unit square. On the stage's 720 pixels, the view puts (0, 0) at (180, 540) and (1, 1) at (540, 180). */
export const TRIANGLE =
  '#/editor?v=1&maps=0.5,0,0,0.5,0,0;0.5,0,0,0.5,0.5,0;0.5,0,0,0.5,0,0.5&view=0.5,0.5,2';

export const named = (page: Page, name: string): Locator => page.getByRole('button', { name, exact: true });

export const cell = (page: Page, name: string): Locator => page.getByLabel(name, { exact: true });

/** Retries until the page has caught up. */
export const eventually = <T>(read: () => Promise<T> | T): ReturnType<typeof expect.poll<T>> =>
  expect.poll(read, { timeout: 30_000 });

/** The table's numbers, without the weights. */
export async function tableOf(page: Page): Promise<number[][]> {
  await page.waitForSelector('.map-table');
  return page.$$eval('.map-table tr:has(input)', (rows) =>
    rows.map((row) => [...row.querySelectorAll('input')].slice(0, 6).map((input) => Number(input.value))),
  );
}

export async function typeInto(page: Page, name: string, text: string): Promise<void> {
  await cell(page, name).fill(text);
  await cell(page, name).press('Enter');
}

/** Where a point of the plane is in the window, under TRIANGLE's view. */
export async function onScreen(page: Page, x: number, y: number): Promise<{ x: number; y: number }> {
  const stage = await page.locator('.stage').boundingBox();
  return { x: stage.x + (stage.width * (x + 0.5)) / 2, y: stage.y + (stage.height * (1.5 - y)) / 2 };
}

/** Drags with the mouse from one point of the plane to another. */
export async function drag(page: Page, from: [number, number], to: [number, number]): Promise<void> {
  const [start, end] = [await onScreen(page, ...from), await onScreen(page, ...to)];
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(end.x, end.y, { steps: 4 });
  await page.mouse.up();
}

export async function openFile(page: Page, name: string, content: string | Buffer): Promise<void> {
  if (!(await page.getByRole('dialog', { name: 'Open' }).isVisible())) await named(page, 'Open…').click();
  await page
    .locator('dialog input[type=file]')
    .setInputFiles({ name, mimeType: '', buffer: Buffer.from(content) });
}
