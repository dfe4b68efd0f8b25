/** `pnpm new-method NAME`: makes a package with a working starter method, and enters it in the registry. */
import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT, pnpm, prepare } from '../scripts/prepare.js';

const TEMPLATE = join(ROOT, 'tools/new-method/template');
const METHOD_LIST = 'packages/registry/src/methods.ts';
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

const [name, ...rest] = process.argv.slice(2);
if (!name || rest.length > 0) refuse('usage: pnpm new-method NAME');
if (!/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/.test(name) || name.length > 16) {
  refuse('a name has up to 16 small letters, digits and inner hyphens, and starts with a letter');
}
const taken = ['packages', 'apps', 'tools'].some((folder) => existsSync(join(ROOT, folder, name)));
if (taken || name === 'auto' || read(METHOD_LIST).includes(`'${name}'`)) refuse(`the name ${name} is taken`);

const typeName = name.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase());
for (const file of readdirSync(TEMPLATE, { recursive: true }).filter((path) => path.endsWith('.template'))) {
  const text = readFileSync(join(TEMPLATE, file), 'utf8').replaceAll('{{name}}', name).replaceAll('{{Name}}', typeName);
  write(join('packages', name, file.replace(/\.template$/, '')), text);
}
write(
  `.changeset/add-${name}.md`,
  `---\n'@lz/${name}': minor\n'@lz/registry': minor\n---\n\nAdd the ${name} method.\n`,
);
write(METHOD_LIST, read(METHOD_LIST).replace(/^\];$/m, `  framed('${name}', () => import('@lz/${name}')),\n];`));
const manifest = JSON.parse(read(REGISTRY_MANIFEST));
manifest.dependencies = Object.fromEntries(
  [...Object.entries(manifest.dependencies), [`@lz/${name}`, 'workspace:^']].sort(),
);
write(REGISTRY_MANIFEST, `${JSON.stringify(manifest, null, 2)}\n`);

pnpm(['install', '--no-frozen-lockfile', '--ignore-scripts']);
pnpm(['exec', 'prettier', '--write', `packages/${name}`, METHOD_LIST, REGISTRY_MANIFEST]);
prepare();
pnpm(['exec', 'vitest', 'run', 'tools/release/test/api.test', 'tools/release/test/hashes.test', '--update']);
console.log(
  `Made packages/${name}. Try:\n  npm test -- packages/${name}\n  npm start -- compare -m ${name},gzip README.md`,
);
