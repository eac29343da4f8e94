// `virtual:kernel`: the WebAssembly module, as base64. No binary is kept in the repository.

import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Plugin } from 'vite';
import { digestOf, filesUnder } from './digest.ts';

const FLAGS = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert', '--use', 'abort='];

async function compile(folder: string, into: string): Promise<void> {
  const { default: asc } = await import('assemblyscript/asc');
  let binary: Uint8Array | string = '';
  const { error, stderr } = await asc.main(['index.ts', '--baseDir', folder, '-o', 'kernel.wasm', ...FLAGS], {
    writeFile: (_name, contents) => void (binary = contents),
  });
  if (error) throw new Error(`the kernel does not compile:\n${stderr.toString()}`);
  mkdirSync(dirname(into), { recursive: true });
  writeFileSync(`${into}.${process.pid}`, binary);
  renameSync(`${into}.${process.pid}`, into);
}

/** An installed package has the kernel ready made. A checkout compiles it when its source has changed. */
export async function kernelBytes(root: string): Promise<Buffer> {
  const folder = join(root, 'lib/kernel/assembly');
  if (!existsSync(folder)) return readFileSync(join(root, 'dist/kernel.wasm'));
  const cached = join(root, `node_modules/.cache/chaos-sketchbook/${digestOf(filesUnder(folder))}.wasm`);
  if (!existsSync(cached)) await compile(folder, cached);
  return readFileSync(cached);
}

export function kernelPlugin(root: string): Plugin {
  return {
    name: 'kernel',
    resolveId: (id) => (id === 'virtual:kernel' ? '\0kernel' : undefined),
    async load(id) {
      if (id !== '\0kernel') return undefined;
      return `export default "${(await kernelBytes(root)).toString('base64')}";`;
    },
  };
}
