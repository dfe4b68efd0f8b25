/** From TypeScript sources to the files that run, with source maps. No name is changed but to keep two apart. */
import { chmodSync, existsSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { transform } from 'esbuild';
import { rollup, type GetModuleInfo, type Plugin } from 'rollup';
import { byName } from '../manifest.js';
import { keptApart, pathOf } from './apart.js';
import { bindImports } from './bind-imports.js';
import { withConstantsInlined } from './constants.js';
import { isKernel, kernels } from './kernel.js';
import { sourceOfImport } from './sources.js';

export interface Bundle {
  /** Absolute paths. Each becomes a file of its own name. */
  entries: string[];
  /** Entries that have in one file all that they use of their package, unless an earlier one has it. */
  whole?: string[];
  /** An entry that has all that it imports from its package in one further file. */
  main?: string;
  /** Entries that share no file with the others. */
  apart?: string[];
  /** Which `@lz` entries are built in, and not left as imports. */
  buildsIn?: (specifier: string) => boolean;
  /** Each `NAME.node.ts` takes the place of `NAME.ts`. */
  forNode?: boolean;
  formats: ('es' | 'cjs')[];
  folder: string;
}

function nodeVariantOf(source: string): string {
  const variant = source.replace(/\.ts$/, '.node.ts');
  return existsSync(variant) ? variant : source;
}

const workspace = (buildsIn: (specifier: string) => boolean, forNode: boolean): Plugin => ({
  name: 'workspace',
  resolveId(specifier, importer) {
    if (!importer) return specifier;
    const source = (specifier.startsWith('.') || buildsIn(specifier)) && sourceOfImport(specifier, importer);
    return source ? (forNode ? nodeVariantOf(source) : source) : false;
  },
});

const inlineConstants: Plugin = {
  name: 'inline-constants',
  transform(_code, id) {
    const path = pathOf(id);
    if (!path.endsWith('.ts')) return null;
    const result = withConstantsInlined(path);
    return { code: result.toString(), map: result.generateMap({ hires: 'boundary' }) };
  },
};

const stripTypes: Plugin = {
  name: 'strip-types',
  transform: (code, path) =>
    isKernel(path)
      ? null
      : transform(code, {
          loader: path.endsWith('.json') ? 'json' : 'ts',
          format: path.endsWith('.json') ? 'esm' : undefined,
          target: 'es2022',
          sourcemap: true,
          // As in tsconfig.base.json, which has the reason.
          tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
        }),
};

function isReachedFrom(entry: string, path: string, infoOf: GetModuleInfo): boolean {
  const reached = new Set([entry]);
  for (const next of reached) for (const imported of infoOf(next)?.importedIds ?? []) reached.add(imported);
  return reached.has(path);
}

/** Replaces `folder` with the built files. */
export async function bundle(setup: Bundle): Promise<void> {
  const { entries, whole = [], main, apart = [], buildsIn = () => false, forNode = false, formats, folder } = setup;
  const build = await rollup({
    input: byName(entries),
    plugins: [
      kernels,
      keptApart(apart, entries),
      workspace(buildsIn, forNode),
      inlineConstants,
      stripTypes,
      bindImports,
    ],
    treeshake: { moduleSideEffects: false },
    onwarn(warning): void {
      // An entry may have only types, and an import only constants that are now in place.
      if (warning.code !== 'EMPTY_BUNDLE' && warning.code !== 'UNUSED_EXTERNAL_IMPORT')
        throw new Error(warning.message);
    },
  });
  rmSync(folder, { recursive: true, force: true });
  for (const format of formats) {
    const extension = format === 'es' ? 'js' : 'cjs';
    const { output } = await build.write({
      dir: folder,
      format,
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `[name]-[hash].${extension}`,
      sourcemap: true,
      sourcemapPathTransform: pathOf,
      generatedCode: { constBindings: true },
      minifyInternalExports: false,
      hoistTransitiveImports: false,
      externalLiveBindings: false,
      manualChunks(path, { getModuleInfo }) {
        // The entry keeps its own code and imports, so that those of other packages are loaded beside that file.
        if (main && path !== main && isReachedFrom(main, path, getModuleInfo)) return 'shared';
        const entry = whole.find((candidate) => isReachedFrom(candidate, path, getModuleInfo));
        return entry && basename(entry, '.ts');
      },
    });
    for (const file of output) {
      if (file.type === 'chunk' && file.code.startsWith('#!')) chmodSync(join(folder, file.fileName), 0o755);
    }
  }
}
