/** What all of our builds ask of tsup. "The build" in docs/architecture.md has the reasons. */
import { readFileSync, writeFileSync } from 'node:fs';
import type { Plugin } from 'esbuild';
import type { Options } from 'tsup';
import { byName } from '../manifest.js';
import { captureBindings } from './capture.js';
import type { TsupPlugin } from './chunk-plugin.js';
import { kernels } from './kernel.js';
import { lateRequires } from './late-requires.js';
import { resolveImports, type Layout } from './layout.js';
import { inlineSources } from './transform.js';

/** With `treeshake`, tsup ends each file with the comment that names its source map twice. */
const oneMapComment: TsupPlugin = {
  name: 'one-map-comment',
  buildEnd({ writtenFiles }) {
    for (const { name } of writtenFiles.filter((file) => !file.name.endsWith('.map'))) {
      const code = readFileSync(name, 'utf8');
      writeFileSync(name, code.replace(/^(\/\/# sourceMappingURL=.*\n)\s*\/\/# sourceMappingURL=.*$/m, '$1'));
    }
  },
};

/** tsup would print them and go on, or with `silent` only go on. */
const warningsAsErrors: Plugin = {
  name: 'warnings-as-errors',
  setup: (build) => build.onEnd(({ warnings }) => ({ errors: warnings })),
};

export function tsupOptions(layout: Layout, outDir: string): Options {
  return {
    entry: byName(layout.entries),
    outDir,
    clean: true,
    format: 'esm',
    target: 'es2022',
    platform: 'neutral',
    removeNodeProtocol: false,
    splitting: true,
    sourcemap: true,
    // Drops the imports that esbuild keeps for their side effects, of which our files have none.
    treeshake: { moduleSideEffects: false },
    // tsup would leave every dependency an import before `resolveImports` is asked.
    noExternal: [/./],
    silent: true,
    esbuildPlugins: [kernels, resolveImports(layout), inlineSources(layout), warningsAsErrors],
    esbuildOptions(options) {
      // Without `verbatimModuleSyntax`, an import goes once its constants are in place, and splits no file.
      // tsconfig.base.json has the reason for the one setting.
      options.tsconfig = undefined;
      options.tsconfigRaw = { compilerOptions: { useDefineForClassFields: false } };
    },
    plugins: [captureBindings, lateRequires, oneMapComment],
  };
}
