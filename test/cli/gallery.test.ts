import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, fixture, scratch, startCli } from './run.ts';

/** Sends the path as it is written, which fetch would tidy first. */
const statusOf = (port, path) =>
  new Promise((resolve, reject) =>
    get({ host: '127.0.0.1', port, path }, (response) => resolve(response.resume().statusCode)).on(
      'error',
      reject,
    ),
  );

test('the server is on loopback, gives out the gallery and nothing else, and follows a user’s edits', async () => {
  const folder = scratch();
  const own = join(folder, 'mine.ts');
  copyFileSync(fixture('sketches/henon.ts'), own);
  const [address, port] = await startCli(folder, 'gallery mine.ts --port 0').said(
    /http:\/\/127\.0\.0\.1:(\d+)\//,
  );
  const page = await (await fetch(address)).text();
  const script = await fetch(new URL(/src="([^"]+)"/.exec(page)[1], address));
  expect(script.headers.get('content-type')).toContain('javascript');
  expect(await script.text()).toContain('mine.ts');

  for (const path of [
    '/package.json',
    '/mine.ts',
    '/../package.json',
    '/assets/../../package.json',
    '/%2e%2e/package.json',
    `/@fs/${own}`,
    '/%',
  ]) {
    expect(await statusOf(port, path), path).toBe(404);
  }
  const second = await cli(folder, `gallery --port ${port}`);
  expect(second).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/address already in use.*--port/),
  });

  writeFileSync(own, readFileSync(own, 'utf8').replace('Hénon', 'Edited'));
  expect(await (await fetch(address)).text()).not.toBe(page);
});
