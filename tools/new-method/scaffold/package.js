/** A method as a package of its own. */
import { edit, write } from './files.js';
import { camelCase, fillTemplates } from './templates.js';

export const PACKAGE_LIST = 'packages/registry/src/packages.ts';

/** @returns {string[]} The files and folders that it has written. */
export function addPackage(method) {
  const { name, kind } = method;
  const files = { ...fillTemplates('common', method), ...fillTemplates(kind, method) };
  for (const [path, text] of Object.entries(files)) write(`packages/${name}/${path}`, text);
  edit(PACKAGE_LIST, (list) =>
    list
      .replace('\n\n', `\nimport { FACTS as ${camelCase(name)} } from '@lz/${name}/facts';\n\n`)
      .replace(/,?\s*\]\.flat/, `, ${camelCase(name)}].flat`),
  );
  return [`packages/${name}`, PACKAGE_LIST];
}
