/**
 * Decides which code ends up in which built file. esbuild makes a file for each set of entries that share code, and Node
 * takes about half a millisecond to load a file, so these rules keep the number of files small.
 */
import { existsSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { OnResolveArgs, OnResolveResult, Plugin } from 'esbuild';
import { sourceOfImport } from './sources.js';
import ts from './typescript.js';

/** All paths are absolute. */
export interface Layout {
  /** Each becomes a file of its own name. */
  entries: string[];
  /** The entry that must load fastest. All that it imports from its package goes in one further file. */
  main?: string;
  /** Entries that get their own copy of what they import, as does each file that they load late. */
  apart?: string[];
  /** Which `@lz` entries are built in, and not left as imports. */
  buildsIn?: (specifier: string) => boolean;
  /** Each `NAME.node.ts` takes the place of `NAME.ts`. */
  forNode?: boolean;
}

/** What the loader of a file hands on to the imports in it. */
export interface Importer {
  /** For a copy, the suffix that tells it from the original. */
  suffix: string;
}

function nodeVariantOf(source: string): string {
  const variant = source.replace(/\.ts$/, '.node.ts');
  return existsSync(variant) ? variant : source;
}

/** Whose copy of `source` an import gets, as a suffix. Empty for the original. */
function copyFor({ apart = [] }: Layout, source: string, { importer, kind, pluginData }: OnResolveArgs): string {
  const owner = apart.includes(importer) ? `?${basename(importer, '.ts')}` : (pluginData as Importer).suffix;
  if (owner) return kind === 'dynamic-import' ? `?${basename(source, '.ts')}` : owner;
  // Codecs that share nothing else would share a file for their names.
  return basename(source) === 'identity.ts' ? `?${basename(importer, '.ts')}` : '';
}

export function resolveImports(layout: Layout): Plugin {
  const { entries, buildsIn, forNode } = layout;
  function resolve(args: OnResolveArgs, extension: string): OnResolveResult | undefined {
    if (args.kind === 'entry-point') return undefined;
    const source = (args.path.startsWith('.') || buildsIn?.(args.path)) && sourceOfImport(args.path, args.importer);
    if (!source) return { path: args.path, external: true };
    if (!existsSync(source)) return { errors: [{ text: `There is no file for "${args.path}"` }] };
    // An entry that another imports would otherwise become a second file that only exports the names of the first.
    if (entries.includes(source)) return { path: `./${basename(source, '.ts')}${extension}`, external: true };
    return { path: forNode ? nodeVariantOf(source) : source, suffix: copyFor(layout, source, args) };
  }
  return {
    name: 'resolve-imports',
    setup: (build) =>
      build.onResolve({ filter: /./ }, (args) => resolve(args, build.initialOptions.outExtension!['.js'])),
  };
}

/** Imports to add to a file. If every entry seems to need all that `main` does, esbuild has no reason to split that. */
export function addedImports({ entries, main, apart = [] }: Layout, path: string): string {
  if (!main || !entries.includes(path) || apart.includes(path)) return '';
  const imported = ts.preProcessFile(readFileSync(main, 'utf8')).importedFiles.map(({ fileName }) => fileName);
  return imported.map((specifier) => (specifier.startsWith('.') ? `import '${specifier}';\n` : '')).join('');
}
