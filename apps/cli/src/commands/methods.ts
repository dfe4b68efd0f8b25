import type { CodecInfo, OptionSpec } from '@lz/core';
import { METHODS, type Method } from '@lz/registry';
import { compressorSpecs } from '@lz/registry/internal';
import { formatTable } from '../format.js';
import { print, printJson } from '../io/stdout.js';
import { methodNamed } from '../settings.js';

function describeValues(spec: OptionSpec): string {
  if (spec.type === 'integer') return `${spec.min}..${spec.max}`;
  if (spec.type === 'choice') return spec.values.join('|');
  return { boolean: 'true|false', string: 'TEXT', bytes: 'FILE' }[spec.type];
}

async function describeMethod(method: Method): Promise<string> {
  const { info } = await method.load();
  const rows = Object.entries({ ...info.decompressOptions, ...(await compressorSpecs(method)) }).map(([name, spec]) => [
    name,
    describeValues(spec),
    String(spec.default ?? ''),
    spec.description ?? '',
  ]);
  const options = rows.length > 0 ? formatTable(['option', 'values', 'default', ''], 'llll', rows) : 'No options.';
  return `${info.name} (${info.extension}): ${info.summary}\n\n${options}`;
}

/** One table, so that its columns line up, with a heading before each family. */
function listByFamily(infos: CodecInfo[]): string {
  const rows = infos.map((info) => [info.name, info.extension, info.summary]);
  const [head, ...lines] = formatTable(['method', 'extension', ''], 'lll', rows).split('\n');
  const families = METHODS.map(({ family = 'other' }) => family);
  const groups = [...new Set(families)].map((family) => {
    const members = lines.filter((_, index) => families[index] === family).map((line) => `  ${line}`);
    return [`${family[0].toUpperCase()}${family.slice(1)} family`, ...members].join('\n');
  });
  return [`  ${head}`, ...groups].join('\n\n');
}

export async function methods(names: string[], flags: { json?: boolean }): Promise<void> {
  const chosen = names.length > 0 ? names.map(methodNamed) : METHODS;
  const infos = await Promise.all(chosen.map(async (method) => (await method.load()).info));
  if (flags.json) return printJson(infos);
  if (names.length > 0) return print((await Promise.all(chosen.map(describeMethod))).join('\n\n'));
  await print(listByFamily(infos));
  await print("\n'lz methods NAME' shows a method's options, which are set with --set OPTION=VALUE.");
}
