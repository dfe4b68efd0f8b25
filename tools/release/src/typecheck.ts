import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from './workspace.js';

/** TypeScript's own libraries take longer to parse than all else, and are the same for every project. */
const parsed = new Map<string, ts.SourceFile | undefined>();

/** What strict TypeScript says of these files, and of the declarations that they import. Empty if all is well. */
export function typeErrors(files: string[], overrides: ts.CompilerOptions = {}): string {
  const options: ts.CompilerOptions = {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    skipDefaultLibCheck: true,
    types: [],
    typeRoots: [join(ROOT, 'node_modules/@types')],
    ...overrides,
  };
  const host = ts.createCompilerHost(options);
  const parse = host.getSourceFile.bind(host);
  host.getSourceFile = (path, version) => {
    if (!path.includes('/typescript/lib/')) return parse(path, version);
    if (!parsed.has(path)) parsed.set(path, parse(path, version));
    return parsed.get(path);
  };
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(ts.createProgram(files, options, host)), host);
}
