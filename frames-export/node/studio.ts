// The code that draws: the package's own sketches, ready built, or a fresh build with a user's files in it.

import { Worker } from 'node:worker_threads';
import { ENTRIES } from 'virtual:sketches';
import { Pool } from '../pool.ts';
import type { Entries } from '../sketches.ts';

export interface Studio {
  /** The package's folder. */
  readonly root: string;
  /** The user's sketch files. */
  readonly own: readonly string[];
  readonly entries: Entries;
  readonly worker: URL;
}

export async function withOwnSketches({ root }: Studio, own: readonly string[]): Promise<Studio> {
  const { buildWorker } = await import('../build/node.ts');
  const worker = new URL(
    `data:text/javascript;base64,${Buffer.from(await buildWorker(root, own)).toString('base64')}`,
  );
  const built = (await import(/* @vite-ignore */ worker.href)) as { ENTRIES: Entries };
  return { root, own, entries: built.ENTRIES, worker };
}

export function builtInStudio(root: string, worker: URL): Studio {
  return { root, own: [], entries: ENTRIES, worker };
}

export function startWorkers({ worker: code }: Studio, count: number): Pool {
  return new Pool(count, (onReply, onDeath) => {
    // Left alone, the space for young objects keeps growing through a long export.
    const worker = new Worker(code, { resourceLimits: { maxYoungGenerationSizeMb: 6 } });
    worker.on('message', onReply);
    worker.on('error', onDeath);
    worker.on('exit', (status) => onDeath(new Error(`it ended with status ${status}`)));
    return {
      post: (request, transfer) => worker.postMessage(request, transfer),
      stop: () => void worker.terminate(),
    };
  });
}
