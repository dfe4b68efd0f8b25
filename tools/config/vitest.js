import { defineConfig } from 'vitest/config';

export default defineConfig(({ mode }) => ({
  test: {
    include: [`{packages,apps,tools}/*/test/**/*.${mode === 'slow' ? 'slow' : 'test'}.ts`],
    // Tests run the built packages as they ship, not a copy that Vite has transformed.
    server: { deps: { external: [/\/dist\//] } },
    // Only a hang should reach this. Speed is the benchmark's business.
    reporters: ['dot'],
    testTimeout: mode === 'slow' ? 1_800_000 : 120_000,
    hookTimeout: 120_000,
    execArgv: ['--expose-gc'],
    maxWorkers: '100%',
  },
}));
