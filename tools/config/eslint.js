import { fileURLToPath } from 'node:url';
import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { layersRule } from './layers.js';
import { MEMORY_RULE } from './memory-rule.js';

export default defineConfig(
  globalIgnores(['**/dist/', '**/.turbo/', 'coverage/']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    // The build inlines constants and functions by name, and refuses a name that is hidden. Lint says so sooner.
    rules: { eqeqeq: 'error', '@typescript-eslint/no-shadow': 'error' },
  },
  {
    files: ['{packages,apps,tools}/*/src/**/*.ts', 'tools/config/build/*.ts', 'tools/config/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: {
      parserOptions: { project: 'tsconfig.json', tsconfigRootDir: fileURLToPath(new URL('../..', import.meta.url)) },
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    plugins: { lz: { rules: { layers: layersRule } } },
    rules: { 'lz/layers': 'error' },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    rules: { 'no-restricted-syntax': ['error', ...MEMORY_RULE] },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    ignores: [
      'packages/workers/**',
      'packages/kernel/src/kernel.ts',
      'packages/*/src/{node,parallel}.ts',
      'packages/*/src/{node,parallel}/**',
    ],
    rules: {
      'no-restricted-globals': [
        'error',
        'Buffer',
        'process',
        'WebAssembly',
        'CompressionStream',
        'DecompressionStream',
      ],
    },
  },
  prettier,
);
