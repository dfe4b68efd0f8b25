import { defineConfig } from 'vitest/config';

/** `npm test` runs `*.test.ts`, `npm run test:slow` `*.slow.ts`, and the release rehearsal `*.release.ts`. */
export default defineConfig(({ mode }) => ({
  test: {
    projects: [
      {
        extends: true,
        test: {
          name: 'all',
          include: [`{packages,apps,tools}/*/test/**/*.${mode}.ts`],
          // Only a hang should reach this. Speed is the benchmark's business. A project does not inherit the mode.
          testTimeout: { slow: 3_600_000, release: 600_000 }[mode] ?? 120_000,
          globalSetup: mode === 'release' ? ['tools/release/src/first-release.ts'] : [],
        },
      },
      // Node has DEFLATE's kernel on, so its tests run again with that off. Those in `simd/` switch it themselves.
      {
        extends: true,
        test: {
          name: 'no SIMD',
          include: [`packages/deflate/test/*.${mode}.ts`],
          setupFiles: ['packages/deflate/test/without-simd.ts'],
        },
      },
    ],
    tags: [
      {
        name: 'costly',
        description:
          'Measures memory or start-up, or takes seconds: long inputs, every level, every byte. A bare `npm test` leaves these out.',
      },
    ],
    // Tests run the built packages as they ship, not a copy that Vite has transformed.
    server: { deps: { external: [/\/dist\//] } },
    reporters: [mode === 'test' ? 'dot' : 'verbose'],
    // Node 20 parses these certificates at every start, in 0.1 s. The quick tests start it hundreds of times, and
    // download nothing.
    env: mode === 'test' ? { NODE_EXTRA_CA_CERTS: '' } : {},
    testTimeout: 120_000,
    hookTimeout: 120_000,
    execArgv: [
      // Tests count what is held after a collection, so dead buffers must be freed by then.
      '--expose-gc',
      '--no-concurrent-array-buffer-sweeping',
      // Every core has a test file, so a collector's threads only get in the way; and tests make much young garbage.
      '--single-threaded-gc',
      '--min-semi-space-size=16',
    ],
    maxWorkers: '100%',
  },
}));
