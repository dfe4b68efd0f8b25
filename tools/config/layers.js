/** The import layers of packages/. A package imports only from the layers above its own, bar the exceptions below. */
const PRIMITIVES = [
  'core',
  'bitio',
  'huffman',
  'matchfinder',
  'workers',
  'frame',
  'container',
  'async',
  'facts',
  'kernel',
];
const ARCHIVES = ['zip', 'zip-crypto', 'cab', 'tar', 'ar'];
const CATALOGUES = ['registry', 'archive'];
const WITHIN_A_LAYER = {
  huffman: ['bitio', 'frame', 'facts'],
  frame: ['kernel'],
  workers: ['async'],
  container: ['async'],
  'lzw-variants': ['lzw'],
  'zip-crypto': ['zip'],
  archive: ['registry'],
};

/**
 * @param {string} name A folder under packages/. One that no list names is a method.
 * @returns {number}
 */
function layerOf(name) {
  if (name === 'core') return 0;
  if (PRIMITIVES.includes(name)) return 1;
  if (ARCHIVES.includes(name)) return 3;
  return CATALOGUES.includes(name) ? 4 : 2;
}

/** Hashes and ciphers are never ours. */
const CRYPTOGRAPHY = /^@noble\/(hashes|ciphers)\//;

/** The code that puts archives on the disk may use any library, as the apps do. */
const USES_LIBRARIES = /packages\/archive\/src\/node\//;

/** Where `node:` modules, `Buffer` and `process` may appear. */
const PLATFORM_FILES = /packages\/(workers\/|[^/]+\/src\/(node|parallel)[./])/;

/**
 * @param {string} file The importing file, with forward slashes.
 * @param {string} specifier
 * @returns {string | undefined} What is wrong with the import, if anything.
 */
export function checkImport(file, specifier) {
  const [, owner, inside] = /.*packages\/([^/]+)\/src\/(.*)$/.exec(file) ?? [];
  if (!owner) return undefined;
  if (specifier.startsWith('.')) {
    const climbs = specifier.split('/').filter((part) => part === '..').length;
    return climbs >= inside.split('/').length ? 'A relative import must stay inside its package.' : undefined;
  }
  if (specifier.startsWith('node:')) {
    return PLATFORM_FILES.test(file)
      ? undefined
      : 'Only @lz/workers and node or parallel entries may use Node modules.';
  }
  if (CRYPTOGRAPHY.test(specifier)) return undefined;
  const target = /^@lz\/([^/]+)/.exec(specifier)?.[1];
  if (!target && USES_LIBRARIES.test(file)) return undefined;
  if (!target || ['cli', 'bench', 'testkit'].includes(target))
    return 'Libraries depend only on other @lz libraries, and on @noble.';
  if (layerOf(target) < layerOf(owner) || WITHIN_A_LAYER[owner]?.includes(target)) return undefined;
  return `@lz/${owner} may not import @lz/${target}, which is not in a layer above it.`;
}

/** @type {import('eslint').Rule.RuleModule} */
export const layersRule = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const file = context.filename.replaceAll('\\', '/');
    return {
      'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration'({ source }) {
        const message = typeof source?.value === 'string' && checkImport(file, source.value);
        if (message) context.report({ node: source, message });
      },
    };
  },
};
