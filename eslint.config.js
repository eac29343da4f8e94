import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Imports run one way: gallery -> frames-export -> sketches -> lib. */
const mayNotImport = (folder, others) => ({
  files: [`${folder}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: [{ regex: `\\.\\./(${others.join('|')})/`, message: 'Imports run one way.' }] },
    ],
  },
});

const UNSTEADY = 'random sin cos tan asin acos atan atan2 sinh cosh tanh log log2 log10 exp pow hypot cbrt';

export default defineConfig(
  { ignores: ['dist', 'out'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { eqeqeq: 'error', 'no-eval': 'error' },
  },
  {
    files: ['{lib,sketches,frames-export,gallery,bench}/**/*.ts'],
    ignores: ['lib/kernel/assembly/**'],
    languageOptions: { parserOptions: { project: ['tsconfig.json', 'lib/tsconfig.json'] } },
    rules: {
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    // AssemblyScript is TypeScript but for decorators on functions, and its == compares strictly.
    files: ['lib/kernel/assembly/*.ts'],
    processor: {
      preprocess: (text) => [text.replaceAll('@inline', '       ')],
      postprocess: (lists) => lists.flat(),
    },
    rules: { eqeqeq: 'off' },
  },
  mayNotImport('lib', ['sketches', 'frames-export', 'gallery']),
  mayNotImport('sketches', ['frames-export', 'gallery']),
  mayNotImport('frames-export', ['gallery']),
  {
    files: ['lib/**', 'sketches/**'],
    ignores: ['lib/kernel/assembly/**'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...UNSTEADY.split(' ').map((property) => ({
          object: 'Math',
          property,
          message: 'Its result differs between engines or runs. Use the one in lib/maths.',
        })),
      ],
    },
  },
);
