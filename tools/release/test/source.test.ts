/** What the sources and the built files must be like, beyond what they do. */
import { readFileSync, readdirSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { programOf } from '../src/api-report.js';
import { linkedProject } from '../src/probe.js';
import { LIBRARIES, PACKAGES, ROOT } from '../src/workspace.js';

const filesIn = (folder, pattern) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => join(ROOT, folder, name));

it('has TSDoc on every public export', { tags: ['costly'] }, () => {
  const specifiers = LIBRARIES.flatMap(({ promised }) => promised);
  const { checker, exports } = programOf(linkedProject(), specifiers);
  const isDescribed = (symbol) => {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    // A namespace is described at its `export * as`.
    const [{ parent }] = symbol.declarations;
    if (target.flags & ts.SymbolFlags.ValueModule) return parent.getFullText().trimStart().startsWith('/**');
    return target.getDocumentationComment(checker).length > 0;
  };
  const bare = exports.flatMap((symbols, index) =>
    symbols.filter((symbol) => !isDescribed(symbol)).map(({ name }) => `${specifiers[index]} ${name}`),
  );
  expect(exports.flat().length).toBeGreaterThan(400);
  expect(bare).toEqual([]);
});

it.each(PACKAGES)('$name has no files that import each other, not even late or for types', ({ folder }) => {
  const importsOf = (path) =>
    ts
      .preProcessFile(readFileSync(path, 'utf8'))
      .importedFiles.filter(({ fileName }) => /^\..*\.js$/.test(fileName))
      .map(({ fileName }) => join(dirname(path), fileName.replace(/js$/, 'ts')));
  const imports = new Map(filesIn(`${folder}/src`, /\.ts$/).map((path) => [path, importsOf(path)]));
  const inCycles = [...imports.keys()].filter((path) => {
    const reached = new Set(imports.get(path));
    for (const next of reached) for (const imported of imports.get(next)) reached.add(imported);
    return reached.has(path);
  });
  expect(inCycles.map((path) => relative(ROOT, path))).toEqual([]);
});

it.each(PACKAGES)('$name ships a source map with each file, which holds its sources as they are', ({ folder }) => {
  const sources = filesIn(`${folder}/dist`, /\.c?js$/).flatMap((path) => {
    const [, name] = /sourceMappingURL=(.*)\n$/.exec(readFileSync(path, 'utf8'));
    const map = JSON.parse(readFileSync(join(dirname(path), name), 'utf8'));
    return map.sources.map((source, index) => [join(dirname(path), source), map.sourcesContent[index]]);
  });
  expect(sources.length).toBeGreaterThan(0);
  expect(sources.filter(([path, content]) => readFileSync(path, 'utf8') !== content).map(([path]) => path)).toEqual([]);
});
