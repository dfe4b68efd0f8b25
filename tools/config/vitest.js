import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{packages,apps,tools}/*/test/**/*.test.ts'],
    // Tests run the built packages as they ship, not a copy that Vite has transformed.
    server: { deps: { external: [/\/dist\//] } },
    // Only a hang should reach this. Speed is the benchmark's business.
    reporters: ['dot'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    execArgv: ['--expose-gc'],
    maxWorkers: '100%',
  },
});
