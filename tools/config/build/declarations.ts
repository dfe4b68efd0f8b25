import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from './typescript.js';

const RELATIVE_IMPORT = /(?<=(?:from |import\()['"]\.[^'"]*)\.js(?=['"])/g;

/**
 * Writes the declarations that a package's entries lead to, for ESM and for CommonJS. tsup's `dts` would
 * check the types and bundle them, once for each format, which takes several times as long.
 */
export function writeDeclarations(folder: string, entries: string[], outDir: string): void {
  const { config } = ts.readConfigFile(join(folder, 'tsconfig.json'), (path) => ts.sys.readFile(path)) as {
    config: unknown;
  };
  const options = {
    ...ts.parseJsonConfigFileContent(config, ts.sys, folder).options,
    noEmit: false,
    // `npm run typecheck` does that, for all packages at once.
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: join(folder, 'src'),
    outDir,
  };
  const host = ts.createCompilerHost(options);
  // Comments are copied as text, so none need be parsed, and TypeScript's libraries are full of them.
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
  const program = ts.createProgram(entries, options, host);
  const wanted = new Set(entries);
  for (const source of wanted) {
    const { diagnostics } = program.emit(program.getSourceFile(source), (path, text) => {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
      writeFileSync(path.replace(/\.ts$/, '.cts'), text.replace(RELATIVE_IMPORT, '.cjs'));
      for (const { fileName } of ts.preProcessFile(text).importedFiles) {
        if (fileName.startsWith('.')) wanted.add(resolve(dirname(source), fileName.replace(/\.js$/, '.ts')));
      }
    });
    if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, host));
  }
}
