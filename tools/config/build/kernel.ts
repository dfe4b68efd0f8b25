/**
 * Compiles AssemblyScript into the built files, so that there is no binary in git and no file for a bundler to find. An
 * import of `NAME.wasm.js` gets `binaryText`, which is the package's `assembly/NAME.ts` with a character for each byte.
 */
import { readFileSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import type { Plugin } from 'esbuild';
import { SourceMap } from 'magic-string';
import { constantsAt } from './constants.js';
import type { Importer } from './layout.js';

/** A decorator on a function is no TypeScript, and so is written as a comment, which lint and the formatter can read. */
const INLINE_MARK = /^\/\/ @inline$/gm;

/** A kernel may import the numbers of a TypeScript source, so that each stands once. They are all that it sees of one. */
function sourceFor(path: string): string {
  if (basename(dirname(path)) === 'assembly') return readFileSync(path, 'utf8').replace(INLINE_MARK, '@inline');
  const numbers = [...constantsAt(path)].filter(([, value]) => typeof value === 'number');
  return numbers.map(([name, value]) => `export const ${name} = ${value};\n`).join('');
}

/** No runtime and no imports but its memory, which the caller makes. */
const FLAGS = [
  ...[
    '--enable',
    'simd',
    '--runtime',
    'stub',
    '--use',
    'abort=',
    '--importMemory',
    '--noExportMemory',
    '--zeroFilledMemory',
  ],
  ...['--optimizeLevel', '3', '--shrinkLevel', '0', '--noAssert', '--noColors'],
];

/** What is used of the compiler. Its own types would change the global ones of every package. */
interface Compiler {
  readonly main: (
    args: string[],
    files: { readFile(name: string): string | null; writeFile(name: string, contents: Uint8Array): void },
  ) => Promise<{ error: Error | null; stderr: { toString(): string } }>;
}

async function compile(entry: string): Promise<Uint8Array> {
  // Loading the compiler takes a second, which packages with no kernel need not pay.
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-assertion -- it keeps TypeScript from following the import
  const { main } = (await import('assemblyscript/asc' as string)) as Compiler;
  const folder = dirname(entry);
  let binary: Uint8Array | undefined;
  const { error, stderr } = await main([basename(entry), '--baseDir', folder, '--outFile', 'out.wasm', ...FLAGS], {
    readFile: (name) => (name.endsWith('.ts') ? sourceFor(resolve(folder, name)) : null),
    writeFile: (_name, contents) => void (binary = contents),
  });
  const messages = stderr.toString();
  if (error || messages) throw new Error(messages || error!.message);
  return binary!;
}

const BINARIES = new Map<string, Promise<Uint8Array>>();

export const kernels: Plugin = {
  name: 'kernels',
  setup(build) {
    build.onResolve({ filter: /\.wasm\.js$/ }, ({ path, importer, pluginData }) => {
      const packageFolder = importer.slice(0, importer.lastIndexOf(`${sep}src${sep}`));
      // A copy of the importer gets a copy of the kernel, so that the two share no file.
      const suffix = `${(pluginData as Importer).suffix}?kernel`;
      return { path: join(packageFolder, 'assembly', `${basename(path, '.wasm.js')}.ts`), suffix };
    });
    build.onLoad({ filter: /\.ts$/ }, async ({ path, suffix }) => {
      if (!suffix.endsWith('?kernel')) return undefined;
      if (!BINARIES.has(path)) BINARIES.set(path, compile(path));
      const text = Buffer.from(await BINARIES.get(path)!).toString('latin1');
      // Without a map of its own, the binary would be copied into the built file's map as a source.
      const map = new SourceMap({
        file: basename(path),
        sources: [basename(path)],
        sourcesContent: [readFileSync(path, 'utf8')],
        names: [],
        mappings: [[[0, 0, 0, 0]]],
      });
      return { contents: `export const binaryText = ${JSON.stringify(text)};\n//# sourceMappingURL=${map.toUrl()}` };
    });
  },
};
