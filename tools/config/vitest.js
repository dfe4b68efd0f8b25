import { defineConfig } from 'vitest/config';

/** `npm test` runs `*.test.ts`, `npm run test:slow` `*.slow.ts`, and the release rehearsal `*.release.ts`. */
export default defineConfig(({ mode }) => ({
  test: {
    include: [`{packages,apps,tools}/*/test/**/*.${mode}.ts`],
    globalSetup: mode === 'release' ? ['tools/release/src/first-release.ts'] : [],
    // Tests run the built packages as they ship, not a copy that Vite has transformed.
    server: { deps: { external: [/\/dist\//] } },
    reporters: [mode === 'test' ? 'dot' : 'verbose'],
    // Only a hang should reach this. Speed is the benchmark's business.
    testTimeout: { slow: 3_600_000, release: 600_000 }[mode] ?? 120_000,
    hookTimeout: 120_000,
    execArgv: ['--expose-gc'],
    maxWorkers: '100%',
  },
}));
