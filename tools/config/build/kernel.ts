/**
 * Compiles AssemblyScript into the built files, so that there is no binary in git and no file for a bundler to find. An
 * import of `NAME.wasm.js` gets `binaryText`, which is the package's `assembly/NAME.ts` with a character for each byte.
 */
import { readFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import type { Plugin } from 'rollup';
import { constantsAt } from './constants.js';

/** Rollup's mark for a module that is no file. */
const PREFIX = '\0kernel:';

export const isKernel = (id: string): boolean => id.startsWith(PREFIX);

/** A decorator on a function is no TypeScript, and so is written as a comment, which lint and the formatter can read. */
const INLINE_MARK = /^\/\/ @inline$/gm;

/** A kernel may import the numbers of a TypeScript source, so that each stands once. They are all that it sees of one. */
function sourceFor(path: string, folder: string): string {
  if (!relative(folder, path).startsWith('..')) return readFileSync(path, 'utf8').replace(INLINE_MARK, '@inline');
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
    readFile: (name) => (name.endsWith('.ts') ? sourceFor(resolve(folder, name), folder) : null),
    writeFile: (_name, contents) => void (binary = contents),
  });
  const messages = stderr.toString();
  if (error || messages) throw new Error(messages || error!.message);
  return binary!;
}

const BINARIES = new Map<string, Promise<Uint8Array>>();

function literalOf(binary: Uint8Array): string {
  const escaped = (character: string): string => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`;
  return `'${Buffer.from(binary)
    .toString('latin1')
    .replace(/[^ -~]|['\\<]/g, escaped)}'`;
}

export const kernels: Plugin = {
  name: 'kernels',
  resolveId(specifier, importer) {
    if (!importer || !specifier.endsWith('.wasm.js')) return null;
    const packageFolder = importer.slice(0, importer.lastIndexOf(`${sep}src${sep}`));
    return PREFIX + join(packageFolder, 'assembly', basename(specifier, '.wasm.js'));
  },
  async load(id) {
    if (!isKernel(id)) return null;
    if (!BINARIES.has(id)) BINARIES.set(id, compile(`${id.slice(PREFIX.length)}.ts`));
    return `export const binaryText = ${literalOf(await BINARIES.get(id)!)};`;
  },
};
