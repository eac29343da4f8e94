import checker from 'vite-plugin-checker';
import { defineConfig } from 'vitest/config';
import { kernelPlugin } from './frames-export/build/kernel.ts';
import { sketchesPlugin } from './frames-export/build/sketches.ts';

const root = import.meta.dirname;

export default defineConfig(({ mode }) => ({
  plugins: [
    kernelPlugin(root),
    sketchesPlugin(root),
    mode === 'development' && checker({ typescript: true }),
  ],
  test: { include: ['test/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 120_000 },
}));
