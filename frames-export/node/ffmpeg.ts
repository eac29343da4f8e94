import { spawn } from 'node:child_process';
import { createRequire } from 'node:module';
import type { Writable } from 'node:stream';
import which from 'which';
import { causeOf } from './file-faults.ts';

/** `$FFMPEG`, else ffmpeg on the PATH, else the one that came with this package. */
export function findFfmpeg(): string {
  const named = process.env.FFMPEG;
  const found = which.sync(named || 'ffmpeg', { nothrow: true });
  if (found) return found;
  if (named) throw new Error(`FFMPEG is set to ${named}, which is not a program. Correct it or unset it`);
  try {
    return (createRequire(import.meta.url)('@ffmpeg-installer/ffmpeg') as { path: string }).path;
  } catch {
    throw new Error(
      'video needs ffmpeg, and none was found. Install it (https://ffmpeg.org), or set FFMPEG to its path',
    );
  }
}

export interface Ffmpeg {
  readonly input: Writable;
  /** Resolves when it has ended: to nothing if all went well, and otherwise to its reason. */
  readonly ended: Promise<string | undefined>;
  kill(): void;
}

export function runFfmpeg(program: string, args: readonly string[]): Ffmpeg {
  // In a group of its own it doesn't hear the terminal's Ctrl-C, and can't be cut off in the middle of a frame.
  const child = spawn(program, ['-v', 'error', '-nostdin', ...args], {
    stdio: ['pipe', 'ignore', 'pipe'],
    detached: process.platform !== 'win32',
  });
  let said = '';
  let lostSomething = false;
  child.stderr.on('data', (text) => {
    lostSomething ||= /error writing|no space left|\[png @|decoding stream #0/i.test(said + text);
    said = (said + text).slice(-2000);
  });
  // A broken pipe only means that it has ended, and `ended` says why.
  child.stdin.on('error', () => {});
  const ended = new Promise<string | undefined>((resolve) => {
    child.on('error', (error) => resolve(`${program} could not be started: ${causeOf(error)}`));
    child.on('close', (status, signal) => {
      // With a full disk, or a frame that it can't decode, it may complain and still end with status 0.
      if (status === 0 && !lostSomething) return resolve(undefined);
      resolve(signal ? `it was ended by ${signal}` : said.trim() || `it ended with status ${status}`);
    });
  });
  return { input: child.stdin, ended, kill: () => child.kill('SIGKILL') };
}
