/** Gives esbuild each source with its constants and inline functions in place. */
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Plugin } from 'esbuild';
import MagicString from 'magic-string';
import type { SourceFile } from 'typescript';
import { inlineConstants } from './constants.js';
import { expandInlineFunctions } from './inline.js';
import { addedImports, type Importer, type Layout } from './layout.js';
import { findAll, parse, refuse } from './syntax.js';
import ts from './typescript.js';

/** `capture.ts` reads each import once, and cannot see an assignment in another built file. */
function refuseExportedVariables(file: SourceFile): void {
  const listed = new Set(findAll(file, ts.isExportSpecifier).map(({ name, propertyName = name }) => propertyName.text));
  for (const statement of file.statements.filter(ts.isVariableStatement)) {
    const { flags, declarations } = statement.declarationList;
    const isExported =
      ts.getCombinedModifierFlags(declarations[0]) & ts.ModifierFlags.Export ||
      declarations.some(({ name }) => listed.has(name.getText()));
    if (isExported && !(flags & ts.NodeFlags.Const)) refuse(statement, 'only a const can be exported');
  }
}

/** The source at `path`, with the values of its constants and the bodies of its inline functions in place. */
export function transformSource(path: string): MagicString {
  const file = parse(path, readFileSync(path, 'utf8'));
  refuseExportedVariables(file);
  const result = new MagicString(file.text);
  inlineConstants(file, result);
  expandInlineFunctions(file, result);
  return result;
}

export function inlineSources(layout: Layout): Plugin {
  // tsup runs esbuild once for each format.
  const contentsByPath = new Map<string, string>();
  function contentsOf(path: string): string {
    const result = transformSource(path).append(addedImports(layout, path));
    const map = result.generateMap({ source: basename(path), includeContent: true, hires: 'boundary' });
    return `${result.toString()}\n//# sourceMappingURL=${map.toUrl()}`;
  }
  return {
    name: 'inline-sources',
    setup(build) {
      build.onLoad({ filter: /\.ts$/, namespace: 'file' }, ({ path, suffix }) => {
        if (!contentsByPath.has(path)) contentsByPath.set(path, contentsOf(path));
        return { contents: contentsByPath.get(path), loader: 'ts', pluginData: { suffix } satisfies Importer };
      });
    },
  };
}
