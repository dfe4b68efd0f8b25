/**
 * `pnpm new-method NAME [--format]`: makes a package with a working starter, and enters it in the registry.
 * `pnpm new-method --refresh`: brings all that follows from the packages' facts and code up to date.
 */
import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT, pnpm, prepare } from '../scripts/prepare.js';

const TEMPLATES = join(ROOT, 'tools/new-method/templates');
const PACKAGE_LIST = 'packages/registry/src/packages.ts';
const REGISTRY_MANIFEST = 'packages/registry/package.json';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');

function write(path, text) {
  mkdirSync(dirname(join(ROOT, path)), { recursive: true });
  writeFileSync(join(ROOT, path), text);
}

function refuse(message) {
  console.error(`new-method: ${message}`);
  process.exit(2);
}

/** What stands for each `{{key}}` in the templates. */
function placeholdersFor(name) {
  // A high byte keeps text from passing for the format, and the line feed one name from starting another.
  const magic = [0x8a, ...Buffer.from(name), 0x0a].map((byte) => byte.toString(16).padStart(2, '0'));
  return {
    name,
    Name: name.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase()),
    NAME: name.toUpperCase().replaceAll('-', '_'),
    extension: `.${name.replaceAll('-', '')}`,
    magic: magic.map((digits) => `0x${digits}`).join(', '),
    magicHex: magic.join(' '),
  };
}

function checkName(name, kind) {
  if (!/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/.test(name) || name.length > 16) {
    refuse('a name has up to 16 small letters, digits and inner hyphens, and starts with a letter');
  }
  const identities = readdirSync(join(ROOT, 'packages'))
    .map((folder) => `packages/${folder}/src/identity.ts`)
    .filter((path) => existsSync(join(ROOT, path)))
    .map(read)
    .join('');
  const isFolder = ['packages', 'apps', 'tools'].some((folder) => existsSync(join(ROOT, folder, name)));
  if (isFolder || name === 'auto' || identities.includes(`'${name}'`)) refuse(`the name ${name} is taken`);
  const { extension } = placeholdersFor(name);
  if (kind === 'format' && identities.toLowerCase().includes(`'${extension}'`))
    refuse(`the extension ${extension} is taken`);
}

function writePackage(name, kind) {
  const placeholders = placeholdersFor(name);
  for (const folder of ['common', kind].map((part) => join(TEMPLATES, part))) {
    for (const file of readdirSync(folder, { recursive: true }).filter((path) => path.endsWith('.template'))) {
      const text = readFileSync(join(folder, file), 'utf8').replace(/\{\{(\w+)\}\}/g, (_, key) => placeholders[key]);
      write(join('packages', name, file.replace(/\.template$/, '')), text);
    }
  }
  // Core's error messages learn a format's signature.
  const bumps = [`'@lz/${name}': minor`, "'@lz/registry': minor", ...(kind === 'format' ? ["'@lz/core': patch"] : [])];
  write(`.changeset/add-${name}.md`, `---\n${bumps.join('\n')}\n---\n\nAdd the ${name} method.\n`);
}

function register(name) {
  const key = name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  write(PACKAGE_LIST, `${read(PACKAGE_LIST)}export { FACTS as ${key} } from '@lz/${name}/facts';\n`);
  const manifest = JSON.parse(read(REGISTRY_MANIFEST));
  manifest.dependencies = Object.fromEntries(
    [...Object.entries(manifest.dependencies), [`@lz/${name}`, 'workspace:^']].sort(),
  );
  write(REGISTRY_MANIFEST, `${JSON.stringify(manifest, null, 2)}\n`);
}

const install = () => pnpm(['install', '--no-frozen-lockfile', '--ignore-scripts']);

function refresh() {
  console.error('Building, and recording the interface and the output…');
  pnpm(['exec', 'tsx', '--conditions=@lz/source', 'tools/new-method/src/write-derived.ts']);
  prepare();
  pnpm(['exec', 'vitest', 'run', 'tools/release/test/api.test', 'tools/release/test/hashes.test', '--update']);
}

function create(name, kind) {
  checkName(name, kind);
  writePackage(name, kind);
  register(name);
  install();
  pnpm(['exec', 'prettier', '--write', `packages/${name}`, PACKAGE_LIST, REGISTRY_MANIFEST]);
  refresh();
  console.log(
    `Made packages/${name}. Try:\n  npm test -- packages/${name}\n  npm start -- compare -m ${name},gzip README.md`,
  );
}

const args = process.argv.slice(2);
const names = args.filter((arg) => arg !== '--format');
if (args.length === 1 && args[0] === '--refresh') {
  install();
  refresh();
} else if (names.length === 1 && !names[0].startsWith('-')) {
  create(names[0], args.includes('--format') ? 'format' : 'framed');
} else {
  refuse('usage: pnpm new-method NAME [--format], or pnpm new-method --refresh');
}
