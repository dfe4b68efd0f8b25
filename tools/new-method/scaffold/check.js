/** Refuses a method that cannot be made as it is asked for. */
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/prepare.js';
import { Refusal, read } from './files.js';
import { PACKAGE_LIST } from './package.js';
import { camelCase, placeholdersFor } from './templates.js';

const NAME = /^[a-z][a-z0-9]*(-[a-z0-9]+)*$/;

const exists = (path) => existsSync(join(ROOT, path));

/** The texts of this source file in all packages that have one, joined. */
const sourcesNamed = (file) =>
  readdirSync(join(ROOT, 'packages'))
    .map((folder) => `packages/${folder}/src/${file}`)
    .filter(exists)
    .map(read)
    .join('');

function checkHost({ name, kind, host }) {
  if (kind === 'format') throw new Refusal('--in takes only a framed method');
  const source = `packages/${host}/src`;
  if (!NAME.test(host) || !exists(`${source}/facts.ts`) || !read(`${source}/facts.ts`).includes('const FACTS'))
    throw new Refusal(`there is no package of methods named ${host}`);
  const taken = [`${source}/${name}`, `${source}/${name}.ts`, `packages/${host}/test/${name}.test.ts`].find(exists);
  if (taken) throw new Refusal(`${taken} is taken`);
}

export function checkMethod(method) {
  const { name, kind, family, host } = method;
  if (!NAME.test(name) || name.length > 16) {
    throw new Refusal('a name has up to 16 small letters, digits and inner hyphens, and starts with a letter');
  }
  if (!/^[\w -]+$/.test(family)) throw new Refusal('a family has only letters, digits, spaces and hyphens');
  const identities = sourcesNamed('identity.ts');
  const isFolder = ['packages', 'apps', 'tools'].some((folder) => exists(join(folder, name)));
  const isListed = read(PACKAGE_LIST).includes(` as ${camelCase(name)} }`);
  if (isFolder || isListed || name === 'auto' || identities.includes(`'${name}'`))
    throw new Refusal(`the name ${name} is taken`);
  const { extension } = placeholdersFor(method);
  const extensions = identities + sourcesNamed('facts.ts') + read('packages/frame/src/layout.ts');
  if (kind === 'format' && extensions.toLowerCase().includes(`'${extension}'`))
    throw new Refusal(`the extension ${extension} is taken`);
  if (host !== undefined) checkHost(method);
}
