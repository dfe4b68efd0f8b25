/** What every codec owes to other runtimes and to TypeScript, tried on all of them in one go. */
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { METHODS } from '@lz/registry';
import { runTool } from '@lz/testkit';
import ts from 'typescript';
import { expect, it } from 'vitest';

const here = fileURLToPath(new URL('.', import.meta.url));
const entries = [
  ...readFileSync(`${here}../src/methods.ts`, 'utf8').matchAll(/(?<!Parallel: )\(\) => import\('(.+?)'\)/g),
].map((match) => match[1]);

it.each(['await import', 'require'])(
  'works through %s with no Buffer, text coders, WebAssembly or web streams',
  (load) => {
    const script = `
    const require = (await import('node:module')).createRequire(import.meta.url);
    const names = 'Buffer TextDecoder TextEncoder WebAssembly Worker ReadableStream WritableStream TransformStream';
    for (const name of names.split(' ')) delete globalThis[name];
    for (const entry of ${JSON.stringify(entries)}) {
      const codec = ${load}(entry);
      console.log(codec.decompress(codec.compress('é€')).join());
    }`;
    const output = runTool(process.execPath, ['--input-type=module', '-e', script], undefined, here);
    expect(Buffer.from(output).toString()).toBe('195,169,226,130,172\n'.repeat(METHODS.length));
  },
);

it('has results that Blob, fetch and pipeThrough take with no cast', () => {
  const file = `${here}use.ts`;
  const source = entries.map(
    (entry, index) => `
      import * as codec${index} from '${entry}';
      new Blob([codec${index}.decompress(new ArrayBuffer(1))]).stream().pipeThrough(codec${index}.compressStream());
      void fetch('/', { body: codec${index}.compress('text') });
      // @ts-expect-error
      codec${index}.compress(1);`,
  );
  const options = {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    types: [],
    skipDefaultLibCheck: true,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => (path === file ? source.join('') : ts.sys.readFile(path));
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(ts.createProgram([file], options, host)), host)).toBe('');
});
