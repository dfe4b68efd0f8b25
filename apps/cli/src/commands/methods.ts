import type { OptionSpec } from '@lz/core';
import { METHODS, type Method } from '@lz/registry';
import { settableOptions } from '../coding.js';
import { formatTable } from '../format.js';
import { print, printJson } from '../io/sink.js';
import { methodNamed } from '../settings.js';

function describeValues(spec: OptionSpec): string {
  if (spec.type === 'integer') return `${spec.min}..${spec.max}`;
  if (spec.type === 'choice') return spec.values.join('|');
  return { boolean: 'true|false', string: 'TEXT', bytes: 'FILE' }[spec.type];
}

async function describeMethod(method: Method): Promise<string> {
  const { info } = await method.load();
  const rows = Object.entries({ ...info.decompressOptions, ...(await settableOptions(method)) }).map(([name, spec]) => [
    name,
    describeValues(spec),
    String(spec.default ?? ''),
    spec.description ?? '',
  ]);
  const options = rows.length > 0 ? formatTable(['option', 'values', 'default', ''], 'llll', rows) : 'No options.';
  return `${info.name} (${info.extension}): ${info.summary}\n\n${options}`;
}

export async function methods(names: string[], flags: { json?: boolean }): Promise<void> {
  const chosen = names.length > 0 ? names.map(methodNamed) : METHODS;
  const infos = await Promise.all(chosen.map(async (method) => (await method.load()).info));
  if (flags.json) return printJson(infos);
  if (names.length > 0) return print((await Promise.all(chosen.map(describeMethod))).join('\n\n'));
  const rows = infos.map((info) => [info.name, info.extension, info.summary]);
  await print(formatTable(['method', 'extension', ''], 'lll', rows));
  await print("\n'lz methods NAME' shows a method's options, which are set with --set OPTION=VALUE.");
}
